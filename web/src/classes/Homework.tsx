import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { serverNow } from '../api/clock.js';
import type { Homework } from '../api/types.js';
import { StatusMark } from '../problems/labels.js';
import { Card } from '../ui/Page.js';
import { useMemberships } from './memberships.js';
import { describeTerms } from './terms.js';

const SHOWN_AT_HOME = 2;

const isDone = ({ problems }: Homework) => problems.every(({ status }) => status === 'solved');
const dueTime = ({ dueAt }: Homework) => (dueAt ? Date.parse(dueAt) : Number.MAX_SAFE_INTEGER);

/** What is left to do first, by its due date. */
export const byUrgency = (a: Homework, b: Homework): number =>
  Number(isDone(a)) - Number(isDone(b)) || dueTime(a) - dueTime(b);

export function HomeworkCard({ homework }: { homework: Homework }): ReactNode {
  const { title, problems } = homework;
  const solved = problems.filter(({ status }) => status === 'solved').length;
  const isOverdue = !isDone(homework) && dueTime(homework) < serverNow();
  const standing = (
    <span className={`badge ${isDone(homework) ? 'pass' : isOverdue ? 'warn' : 'neutral'}`}>
      {isOverdue && 'Overdue: '}
      {solved} of {problems.length} solved
    </span>
  );
  return (
    <Card title={title} lead={describeTerms(homework)} actions={standing}>
      <ol className="stack tight">
        {problems.map(({ slug, title, status, closed, late, needsFile }) => (
          <li key={slug} className="row">
            <StatusMark status={status} closed={closed} />
            <Link className="plain-link grow" to={`/problems/${slug}`}>
              {title}
            </Link>
            {late && <span className="badge warn">Late</span>}
            {needsFile && <span className="badge warn">Submit it as a file</span>}
          </li>
        ))}
      </ol>
    </Card>
  );
}

/** For the home page: the assignments that are due soonest, or the way into a class. */
export function NextHomework(): ReactNode {
  const classes = useMemberships().data?.items;
  if (classes?.length === 0) {
    return (
      <p className="muted small">
        Has an instructor given you a code? <Link to="/classes">Join their class</Link>.
      </p>
    );
  }
  const left = (classes ?? []).flatMap(({ assignments }) => assignments).filter((each) => !isDone(each));
  if (left.length === 0) return null;
  return (
    <div className="columns wide">
      {left
        .sort(byUrgency)
        .slice(0, SHOWN_AT_HOME)
        .map((homework) => (
          <HomeworkCard key={homework.id} homework={homework} />
        ))}
    </div>
  );
}
