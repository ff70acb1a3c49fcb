import { useMutation } from '@tanstack/react-query';
import { ClipboardList, Download, UsersRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, dataOf, http } from '../../api/client.js';
import type { Class, Gradebook as Book } from '../../api/types.js';
import { download } from '../../download.js';
import { Failure } from '../../ui/Notice.js';
import { Empty, Loaded } from '../../ui/states.js';
import { SetAssignmentLink } from './Assignments.js';
import { Grid } from './Grid.js';
import { CAVEATS, columnsOf } from './standings.js';
import { Mistakes, Stuck } from './Trouble.js';

const REFRESH_MS = 30_000;
const ROWS_AT_FIRST = 40;

const searchable = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

async function downloadCsv(id: string): Promise<void> {
  const csv = http.GET('/api/v1/classes/{id}/gradebook.csv', { params: { path: { id } }, parseAs: 'blob' });
  download('gradebook.csv', await dataOf(csv));
}

function Everyone({ id, gradebook }: { id: string; gradebook: Book }): ReactNode {
  const [words, setWords] = useState('');
  const [assignmentId, setAssignmentId] = useState('');
  const [isWhole, setWhole] = useState(false);
  const exporting = useMutation({ mutationFn: downloadCsv });
  const columns = columnsOf(gradebook).filter(({ assignment }) => !assignmentId || assignment.id === assignmentId);
  const found = gradebook.items.filter(({ name, username }) =>
    searchable(`${name} ${username}`).includes(searchable(words)),
  );
  const rows = isWhole ? found : found.slice(0, ROWS_AT_FIRST);
  return (
    <>
      <div className="row">
        <input
          className="input grow roomy"
          type="search"
          aria-label="Find a learner"
          placeholder="Find a learner"
          value={words}
          onChange={({ target }) => setWords(target.value)}
        />
        <select
          className="input grid-filter"
          aria-label="Assignment"
          onChange={({ target }) => setAssignmentId(target.value)}
        >
          <option value="">All assignments</option>
          {gradebook.assignments.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
        <button className="button" onClick={() => exporting.mutate(id)}>
          <Download /> Export CSV
        </button>
      </div>
      <Failure error={exporting.error} />
      <Grid id={id} columns={columns} rows={rows} everyone={gradebook.items} />
      <div className="row apart">
        <p className="muted small">
          A number counts failures. {CAVEATS.map(({ letter, text }) => `${letter}: ${text}.`).join(' ')}
        </p>
        {rows.length < found.length && (
          <button className="button small" onClick={() => setWhole(true)}>
            Show all {found.length} learners
          </button>
        )}
      </div>
    </>
  );
}

function NothingYet({ id, hasLearners }: { id: string; hasLearners: boolean }): ReactNode {
  const addLearners = (
    <Link className="button primary" to={`/teach/classes/${id}/learners`}>
      Add learners
    </Link>
  );
  return (
    <div className="card">
      {hasLearners ? (
        <Empty icon={ClipboardList} title="Nothing is assigned yet" action={<SetAssignmentLink id={id} />} />
      ) : (
        <Empty icon={UsersRound} title="The class has no learners yet" action={addLearners} />
      )}
    </div>
  );
}

export function Gradebook({ id }: Class): ReactNode {
  const params = { path: { id } };
  const query = api.useQuery('get', '/api/v1/classes/{id}/gradebook', { params }, { refetchInterval: REFRESH_MS });
  return (
    <Loaded query={query}>
      {(gradebook) =>
        gradebook.total > 0 && gradebook.assignments.length > 0 ? (
          <div className="stack">
            <div className="columns">
              <Stuck id={id} gradebook={gradebook} />
              <Mistakes id={id} />
            </div>
            <Everyone id={id} gradebook={gradebook} />
          </div>
        ) : (
          <NothingYet id={id} hasLearners={gradebook.total > 0} />
        )
      }
    </Loaded>
  );
}
