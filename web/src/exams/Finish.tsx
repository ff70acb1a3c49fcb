import type { ReactNode } from 'react';
import { http } from '../api/client.js';
import type { Exam, ExamTaskSummary } from '../api/types.js';
import { listed } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Notice } from '../ui/Notice.js';
import { flushDrafts } from '../workspace/drafts.js';
import { draftOf, refreshExam, stateOf } from './tasks.js';

interface Reminder {
  applies: (task: ExamTaskSummary) => boolean;
  tone: 'warn' | 'neutral';
  text: string;
}

const FLAGGED: Reminder = { applies: (task) => task.flagged, tone: 'neutral', text: 'Flagged to come back to.' };

const REMINDERS: Reminder[] = [
  {
    applies: (task) => stateOf(task) === 'changed',
    tone: 'warn',
    text: 'Changed since you submitted. The submission is graded, not the change.',
  },
  { applies: (task) => stateOf(task) === 'empty', tone: 'warn', text: 'Not started.' },
  {
    applies: (task) => stateOf(task) === 'unanswered',
    tone: 'warn',
    text: 'No answer. The draft is only the starter code, or none of it can be run.',
  },
  { applies: (task) => stateOf(task) === 'draft', tone: 'neutral', text: 'Not submitted. The draft is graded.' },
  FLAGGED,
];

async function saveDrafts({ id, tasks }: Exam): Promise<void> {
  await flushDrafts();
  const unsent = tasks.find((task) => draftOf(id, task).current().state === 'offline');
  if (unsent)
    throw new Error(`Your draft of task ${unsent.number} has not reached the server yet. Try again in a moment.`);
  const disputed = tasks.find((task) => draftOf(id, task).current().state === 'conflict');
  if (disputed) throw new Error(`Task ${disputed.number} has two versions. Open it and choose one first.`);
}

export function Finish({ exam }: { exam: Exam }): ReactNode {
  const { id, tasks } = exam;
  const onCluster = exam.mode === 'cluster';
  async function finish() {
    if (!onCluster) await saveDrafts(exam);
    await http.POST('/api/v1/exams/{id}/finish', { params: { path: { id } } });
    await refreshExam();
  }
  return (
    <Confirm
      className="button small"
      button="Finish"
      title="Finish the exam?"
      confirm="Finish and grade"
      onOpen={() => void flushDrafts().then(refreshExam)}
      action={finish}
    >
      <p>
        {onCluster
          ? 'Your terminals close, whatever still runs is stopped, and the files on your cluster are graded as they stand.'
          : `You have submitted ${tasks.filter(({ submissionId }) => submissionId).length} of ${tasks.length}.`}{' '}
        After this nothing can be changed.
      </p>
      {(onCluster ? [FLAGGED] : REMINDERS).map(({ applies, tone, text }) => {
        const numbers = tasks.filter(applies).map(({ number }) => String(number));
        if (numbers.length === 0) return null;
        return (
          <Notice key={text} tone={tone}>
            <strong>
              {numbers.length > 1 ? 'Tasks' : 'Task'} {listed(numbers)}:
            </strong>{' '}
            {text}
          </Notice>
        );
      })}
    </Confirm>
  );
}
