import { Check, Minus, Pencil, Send, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LearnerResult, TaskResult } from '../api/types.js';
import { useTitles } from '../problems/catalogue.js';
import './teach.css';

const MARKS = {
  none: { Icon: Minus, tone: 'neutral', text: 'not started' },
  draft: { Icon: Pencil, tone: 'neutral', text: 'begun' },
  submitted: { Icon: Send, tone: 'accent', text: 'submitted' },
  passed: { Icon: Check, tone: 'pass', text: 'passed' },
  failed: { Icon: X, tone: 'fail', text: 'failed' },
  unanswered: { Icon: X, tone: 'neutral', text: 'no answer' },
};

function finalMark({ answered, passed, failedChecks, markChanged }: TaskResult) {
  const mark = MARKS[passed ? 'passed' : answered ? 'failed' : 'unanswered'];
  const text = [mark.text, answered && failedChecks.join(', '), markChanged && '(mark changed)'];
  return { ...mark, text: text.filter(Boolean).join(' ') };
}

/** A learner's tasks: how far each has come while they write, and its mark afterwards. */
export function TaskMarks({ result, showVerdicts }: { result: LearnerResult; showVerdicts: boolean }): ReactNode {
  const titleOf = useTitles();
  return (
    <span className="task-marks">
      {result.progress.map(({ number, problem, work, verdict }, at) => {
        const final = result.tasks[at];
        const { Icon, tone, text } = final ? finalMark(final) : MARKS[(showVerdicts && verdict) || work];
        const isCurrent = number === result.currentTask;
        const name = `Task ${number}, ${titleOf(problem)}: ${text}${isCurrent ? ', open now' : ''}`;
        return (
          <span key={number} role="img" aria-label={name} title={name} className={isCurrent ? `${tone} current` : tone}>
            <Icon />
          </span>
        );
      })}
    </span>
  );
}
