import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import type { ExamMode, TaskReview } from '../api/types.js';
import { isRunnable } from '../editor/languages.js';
import { count, duration } from '../format.js';
import { continueFrom } from '../problems/draft.js';
import { Confirm } from '../ui/Confirm.js';
import { Failure } from '../ui/Notice.js';
import { useStartExam } from './start.js';

const SECONDS_PER_TASK = 12 * 60;

export function DrillMissed({ problems, mode }: { problems: string[]; mode: ExamMode }): ReactNode {
  const { mutateAsync: start } = useStartExam();
  if (problems.length === 0) return null;
  const durationSeconds = problems.length * SECONDS_PER_TASK;
  return (
    <Confirm
      button="Drill what I missed"
      title="Drill what you missed"
      confirm="Start the clock"
      action={() => start({ mode, problems, durationSeconds })}
    >
      <p>
        You have {duration(durationSeconds)} for the {count(problems.length, 'task')} that you did not pass, starting
        from nothing.
      </p>
    </Confirm>
  );
}

/** A task that was left blank, or that has only a cluster's history of commands, has no code to go on from. */
export function Continue({ problem, files }: Pick<TaskReview, 'problem' | 'files'>): ReactNode {
  const navigate = useNavigate();
  const address = `/problems/${problem}`;
  const copying = useMutation({ mutationFn: () => continueFrom(problem, files), onSuccess: () => navigate(address) });
  if (!files.some(({ name }) => isRunnable(name))) return <OpenProblem problem={problem} />;
  return (
    <>
      <button className="button small" disabled={copying.isPending} onClick={() => copying.mutate()}>
        Continue from my code
      </button>
      <Failure error={copying.error} />
    </>
  );
}

export function OpenProblem({ problem }: Pick<TaskReview, 'problem'>): ReactNode {
  return (
    <Link className="button small" to={`/problems/${problem}`}>
      Open the problem
    </Link>
  );
}
