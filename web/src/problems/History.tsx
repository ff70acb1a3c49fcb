import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { api } from '../api/client.js';
import type { SourceFile, SubmissionSummary } from '../api/types.js';
import { Typed } from '../cluster/Typed.js';
import { dateTime, label } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Empty, Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/tables.js';
import { Outcome } from '../workspace/Outcome.js';
import { SourceFiles } from './SourceFiles.js';

const SHOWN = 100;
const TONES = { passed: 'pass', failed: 'fail' };

const OnCluster = () => <span className="badge neutral">Checked on the cluster</span>;

const COLUMNS: Column<SubmissionSummary>[] = [
  {
    title: 'Submitted',
    cell: ({ id, createdAt }) => <Link to={`?tab=submissions&submission=${id}`}>{dateTime(createdAt)}</Link>,
  },
  {
    title: 'Verdict',
    cell: ({ verdict, state, failedChecks, source }) => (
      <>
        <span className={`badge ${verdict ? TONES[verdict] : 'neutral'}`}>{label(verdict ?? state)}</span>{' '}
        {source === 'cluster' && <OnCluster />} <span className="muted small">{failedChecks.join(', ')}</span>
      </>
    ),
  },
  {
    title: 'Files',
    className: 'wide-only muted small',
    cell: ({ fileNames, source }) => source === 'files' && fileNames.join(', '),
  },
];

interface Props {
  slug: string;
  onRestore: (files: SourceFile[]) => void;
}

function Earlier({ id, onRestore }: { id: string } & Pick<Props, 'onRestore'>): ReactNode {
  const query = api.useQuery('get', '/api/v1/submissions/{id}', { params: { path: { id } } });
  return (
    <div className="stack">
      <div className="row apart">
        <Link className="button quiet small" to="?tab=submissions">
          <ArrowLeft /> All submissions
        </Link>
        {query.data?.source === 'cluster' && <OnCluster />}
        {query.data && query.data.source === 'files' && query.data.files.length > 0 && (
          <Confirm
            className="button small"
            button="Open in the editor"
            title="Open this submission?"
            confirm="Replace my draft"
            action={() => onRestore(query.data.files)}
          >
            <p>Its files take the place of your draft in their language, which is kept under Other versions.</p>
          </Confirm>
        )}
      </div>
      <Loaded query={query}>
        {(submission) => (
          <>
            {submission.source === 'cluster' ? (
              <Typed files={submission.files} />
            ) : (
              <SourceFiles label="Submitted file" files={submission.files} />
            )}
            <Outcome result={submission} />
          </>
        )}
      </Loaded>
    </div>
  );
}

export function History({ slug, onRestore }: Props): ReactNode {
  const id = useSearchParams()[0].get('submission');
  const query = api.useQuery('get', '/api/v1/submissions', { params: { query: { problem: slug, limit: SHOWN } } });
  if (id) return <Earlier id={id} onRestore={onRestore} />;
  return (
    <Loaded query={query}>
      {({ items, total }) =>
        total === 0 ? (
          <Empty title="No submissions yet">Each one you make is kept here with its report.</Empty>
        ) : (
          <div className="stack tight">
            <Table label="Your submissions" columns={COLUMNS} items={items} itemKey={(item) => item.id} />
            {total > SHOWN && (
              <p className="muted small">
                The latest {SHOWN} of {total}.
              </p>
            )}
          </div>
        )
      }
    </Loaded>
  );
}
