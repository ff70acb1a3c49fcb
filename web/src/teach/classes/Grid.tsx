import type { MouseEvent, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { GradebookRow, Standing } from '../../api/types.js';
import { Scroller } from '../../ui/tables.js';
import { addressOfWork, CAVEATS, describeStanding, type GradebookColumn, TONES } from './standings.js';

/** With more columns than this, their titles are turned on end. */
const MAX_LEVEL_TITLES = 7;

function Mark({ standing, title, href }: { standing: Standing; title: string; href: string }): ReactNode {
  const { status, failures, onCluster } = standing;
  if (status === 'new') return null;
  const name = `${title}: ${describeStanding(standing)}`;
  return (
    <a href={href} className={`grid-mark is-${status} ${TONES[status]}`} aria-label={name} title={name}>
      {status !== 'solved' && !onCluster && failures}
      {CAVEATS.map(({ key, letter }) => (standing[key] ? letter : '')).join('')}
    </a>
  );
}

interface Props {
  id: string;
  columns: GradebookColumn[];
  /** Those that are drawn. */
  rows: GradebookRow[];
  everyone: GradebookRow[];
}

export function Grid({ id, columns, rows, everyone }: Props): ReactNode {
  const navigate = useNavigate();
  const assignments = [...new Set(columns.map(({ assignment }) => assignment))];
  const isSolved = (row: GradebookRow, at: number) => row.standings[at]?.status === 'solved';

  // One handler follows every link, since thousands of the router's own would be slow to draw.
  function follow(event: MouseEvent) {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    void navigate(href);
  }

  return (
    <Scroller label="Gradebook" className="card flush grid-scroller">
      <table className={columns.length > MAX_LEVEL_TITLES ? 'gradebook dense' : 'gradebook'} onClick={follow}>
        <thead>
          <tr>
            <th scope="col" rowSpan={2} className="grid-learner">
              Learner
            </th>
            <th scope="col" rowSpan={2} className="grid-total">
              Solved
            </th>
            {assignments.map(({ id, title, problems }) => (
              <th key={id} scope="colgroup" colSpan={problems.length} className="grid-assignment" title={title}>
                {title}
              </th>
            ))}
            <td rowSpan={2} className="grid-rest" />
          </tr>
          <tr>
            {columns.map(({ at, title }) => (
              <th key={at} scope="col" className="grid-problem" title={title}>
                <span>{title}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.userId}>
              <th scope="row" className="grid-learner" title={`${row.name} (${row.username})`}>
                <a className="plain-link" href={addressOfWork(id, row.userId)}>
                  {row.name}
                </a>
              </th>
              <td className="grid-total">{columns.filter(({ at }) => isSolved(row, at)).length}</td>
              {columns.map(({ at, slug, title }) => (
                <td key={at}>
                  <Mark standing={row.standings[at]!} title={title} href={addressOfWork(id, row.userId, slug)} />
                </td>
              ))}
              <td />
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" className="grid-learner">
              Solved by
            </th>
            <td />
            {columns.map(({ at }) => (
              <td key={at}>{everyone.filter((row) => isSolved(row, at)).length}</td>
            ))}
            <td />
          </tr>
        </tfoot>
      </table>
    </Scroller>
  );
}
