import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client.js';
import type { ProblemVersion } from '../api/types.js';
import { Notice } from '../ui/Notice.js';

const POLL_MS = 1500;

/** The version as it is now, followed for as long as it is being proven. */
export function useFollowed(slug: string, sent?: ProblemVersion): ProblemVersion | undefined {
  const enabled = sent?.state === 'verifying';
  const { data } = api.useQuery(
    'get',
    '/api/v1/problems/{slug}/versions/{number}',
    { params: { path: { slug, number: sent?.number ?? 0 } } },
    { enabled, refetchInterval: ({ state }) => (state.data ?? sent)?.state === 'verifying' && POLL_MS },
  );
  return (enabled && data) || sent;
}

function Outcome({ slug, number, state, published }: ProblemVersion): ReactNode {
  if (state === 'verifying') return <Notice>Proving version {number} on Spark… You can go on editing.</Notice>;
  if (state === 'rejected')
    return <Notice tone="fail">Version {number} is not proven. Mend what is listed here.</Notice>;
  if (!published) return <Notice tone="pass">Version {number} is proven. Learners get it once you publish it.</Notice>;
  return (
    <Notice tone="pass">
      Version {number} is published. <Link to={`/problems/${slug}`}>Open it as a learner</Link>
    </Notice>
  );
}

export function Proof({ version }: { version: ProblemVersion }): ReactNode {
  const remarks = [
    ...version.findings.map((text) => ({ text, tone: 'fail', title: 'Finding' })),
    ...version.warnings.map((text) => ({ text, tone: 'warn', title: 'Warning' })),
  ];
  return (
    <section aria-label="Proof" aria-live="polite" className="stack tight">
      <Outcome {...version} />
      {remarks.length > 0 && (
        <ul className="card stack tight">
          {remarks.map(({ text, tone, title }, index) => (
            <li key={index} className="printed-lines">
              <span className={`badge ${tone}`}>{title}</span> {text}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
