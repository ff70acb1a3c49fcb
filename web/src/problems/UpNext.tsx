import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { LearnerProgress } from '../api/types.js';
import { Difficulty } from './labels.js';

const SHOWN = 3;

export function UpNext({ progress: { next, topics } }: { progress: LearnerProgress }): ReactNode {
  if (next.length === 0) return null;
  const isNewcomer = topics.every(({ attempted }) => attempted === 0);
  return (
    <section className="stack tight">
      <h2 className="eyebrow">{isNewcomer ? 'Start here' : 'Up next'}</h2>
      <ul className="columns up-next">
        {next.slice(0, SHOWN).map(({ problem, title, difficulty, reason }) => (
          <li key={problem}>
            <Link className="card" to={`/problems/${problem}`}>
              <strong>{title}</strong>
              <span className="muted small">{reason}</span>
              <span className="row apart">
                <Difficulty level={difficulty} />
                <ArrowRight />
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
