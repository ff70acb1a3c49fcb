import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Link, useSearchParams } from 'react-router';
import { api } from '../api/client.js';
import type { LearnerProgress, ProblemSummary } from '../api/types.js';
import { count, label } from '../format.js';
import { Meter } from '../ui/Meter.js';
import { Page } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/tables.js';
import { allProblems } from './catalogue.js';
import { Filters, passesFilters } from './Filters.js';
import { Difficulty, StatusMark } from './labels.js';

const COLUMNS: Column<ProblemSummary>[] = [
  { title: 'Status', untitled: true, className: 'mark-cell', cell: (problem) => <StatusMark {...problem} /> },
  {
    title: 'Problem',
    cell: ({ slug, title }) => (
      <Link className="plain-link row-link" to={`/problems/${slug}`}>
        {title}
      </Link>
    ),
  },
  {
    title: 'Topics',
    className: 'wide-only muted small',
    cell: ({ topics, formats }) =>
      topics
        .filter((topic) => !formats.some((format) => format === topic))
        .map(label)
        .join(', '),
  },
  { title: 'Formats', className: 'wide-only muted small', cell: ({ formats }) => formats.map(label).join(', ') },
  { title: 'Difficulty', cell: ({ difficulty }) => <Difficulty level={difficulty} /> },
  { title: 'Time', className: 'wide-only muted small right', cell: ({ minutes }) => minutes && `${minutes} min` },
];

function Solved({ solved, problems }: LearnerProgress): ReactNode {
  return (
    <div className="solved stack tight">
      <p className="muted">
        <strong>{solved}</strong> of {problems} solved
      </p>
      <Meter share={solved / problems} tone="pass" />
    </div>
  );
}

function Matches({ problems }: { problems: ProblemSummary[] }): ReactNode {
  const clear = (
    <Link className="button" to="/problems" replace>
      Show all problems
    </Link>
  );
  return (
    <>
      <p className="visually-hidden" role="status">
        {count(problems.length, 'problem')}
      </p>
      {problems.length > 0 ? (
        <Table label="Problems" columns={COLUMNS} items={problems} itemKey={({ slug }) => slug} />
      ) : (
        <div className="card">
          <Empty icon={SearchX} title="No problem matches" action={clear} />
        </div>
      )}
    </>
  );
}

export function Problems(): ReactNode {
  const [search] = useSearchParams();
  const progress = api.useQuery('get', '/api/v1/progress');
  const all = useQuery(allProblems());
  // The server searches the statements too, which the list does not hold.
  const found = useQuery({
    ...allProblems(search.get('q')?.replace(/\s+/g, ' ').trim()),
    placeholderData: keepPreviousData,
  });

  // The next click is most likely a problem, so the editor is fetched while the learner chooses.
  useEffect(() => {
    if (all.isSuccess) import('./Practice.js').catch(() => undefined);
  }, [all.isSuccess]);

  return (
    <Page
      title="Problems"
      lead="In the order of the tracks. Write the output exactly as asked, and get a verdict on the files."
      actions={progress.data && <Solved {...progress.data} />}
    >
      <div className="stack">
        <Filters problems={all.data ?? []} />
        <Loaded query={found}>
          {(problems) => <Matches problems={problems.filter((problem) => passesFilters(problem, search))} />}
        </Loaded>
      </div>
    </Page>
  );
}
