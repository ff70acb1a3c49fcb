import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api } from '../../api/client.js';
import type { Gradebook } from '../../api/types.js';
import { count, label } from '../../format.js';
import { Card } from '../../ui/Page.js';
import { Loaded } from '../../ui/states.js';
import { addressOfWork, columnsOf, describeFailures } from './standings.js';

const AT_FIRST = 5;

function ShortList({ children }: { children: ReactNode[] }): ReactNode {
  const [isWhole, setWhole] = useState(false);
  return (
    <>
      <ul className="stack tight trouble">{isWhole ? children : children.slice(0, AT_FIRST)}</ul>
      {!isWhole && children.length > AT_FIRST && (
        <div>
          <button className="button small" onClick={() => setWhole(true)}>
            Show all {children.length}
          </button>
        </div>
      )}
    </>
  );
}

export function Stuck({ id, gradebook }: { id: string; gradebook: Gradebook }): ReactNode {
  const columns = columnsOf(gradebook).filter(
    ({ slug }, at, all) => all.findIndex((each) => each.slug === slug) === at,
  );
  const stuck = gradebook.items
    .flatMap(({ userId, name, standings }) => {
      const [worst, ...others] = columns
        .filter(({ at }) => standings[at]?.status === 'stuck')
        .map(({ at, slug, title }) => ({ slug, title, standing: standings[at]! }))
        .sort((a, b) => b.standing.failures - a.standing.failures);
      return worst ? { userId, name, ...worst, others: others.length } : [];
    })
    .sort((a, b) => b.others - a.others || b.standing.failures - a.standing.failures);
  return (
    <Card title="Who is stuck" lead="Three failures or more, and no pass yet.">
      {stuck.length === 0 && <p className="muted">Nobody is.</p>}
      <ShortList>
        {stuck.map(({ userId, name, slug, title, standing, others }) => (
          <li key={userId}>
            <Link to={addressOfWork(id, userId, slug)}>{name}</Link> on {title}
            <p className="muted small">
              {describeFailures(standing)}.{' '}
              {others > 0 && <Link to={addressOfWork(id, userId)}>Also stuck on {count(others, 'other problem')}</Link>}
            </p>
          </li>
        ))}
      </ShortList>
    </Card>
  );
}

export function Mistakes({ id }: { id: string }): ReactNode {
  const query = api.useQuery('get', '/api/v1/classes/{id}/mistakes', { params: { path: { id } } });
  return (
    <Card title="Commonest mistakes" lead="By the first check that failed.">
      {query.data?.total === 0 && <p className="muted">No submission has failed.</p>}
      <Loaded query={query}>
        {({ items }) => (
          <ShortList>
            {items.map(
              ({ problem, title, check, learners, example: { userId, submissionId, crashed, explanation } }) => (
                <li key={problem + check}>
                  <Link to={`${addressOfWork(id, userId, problem)}&submission=${submissionId}`}>
                    {crashed ? 'Code that stopped' : label(check)}
                  </Link>{' '}
                  in {title} <span className="badge neutral">{count(learners, 'learner')}</span>
                  <p className="muted small explanation">{explanation}</p>
                </li>
              ),
            )}
          </ShortList>
        )}
      </Loaded>
    </Card>
  );
}
