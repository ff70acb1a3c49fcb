import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { LearnerProgress } from '../api/types.js';
import { shortDate } from '../format.js';
import { Card } from '../ui/Page.js';

const SHOWN = 5;

export function Reviews({ reviews }: Pick<LearnerProgress, 'reviews'>): ReactNode {
  return (
    <Card title="Back for review" lead="A problem that you failed comes back after 1, then 4, then 14 days.">
      <ul className="steps">
        {reviews.slice(0, SHOWN).map(({ problem, title, due, dueAt }) => (
          <li key={problem}>
            <Link className="plain-link row-link grow" to={`/problems/${problem}`}>
              {title}
            </Link>
            <span className={due ? 'badge accent' : 'muted small'}>{due ? 'Due' : shortDate(dueAt)}</span>
          </li>
        ))}
      </ul>
      {reviews.length > SHOWN && <p className="muted small">And {reviews.length - SHOWN} more after these.</p>}
    </Card>
  );
}
