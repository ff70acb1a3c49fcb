import { dataOf, http, queryClient, refresh } from '../api/client.js';
import type { Exam, ExamTask, ExamTaskSummary, NewDraft, Shelf } from '../api/types.js';
import type { Draft } from '../workspace/draft.js';
import { openDraft } from '../workspace/drafts.js';
import { mainLanguage } from '../workspace/files.js';

export const refreshExam = (): Promise<void> => refresh('/api/v1/exams/{id}');

export const placeOf = (id: string, { number }: ExamTaskSummary): string => `${id}.${number}`;

export function draftOf(id: string, task: ExamTaskSummary): Draft {
  const params = { path: { id, n: task.number } };
  async function save(body: NewDraft) {
    const saved = await dataOf(http.PUT('/api/v1/exams/{id}/tasks/{n}/draft', { params, body }));
    const shown = queryClient.getQueryData<Exam>(['get', '/api/v1/exams/{id}', id])?.tasks[task.number - 1];
    // Most saves change nothing that the room says of the task, and a whole class makes them every few seconds.
    const isSame = shown?.draftWarning === saved.warning && shown.gradedDraft === saved.gradedDraft;
    if (!isSame || stateOf(shown) === 'submitted') void refreshExam();
    return saved;
  }
  const load = () => dataOf(http.GET('/api/v1/exams/{id}/tasks/{n}', { params }));
  return openDraft(placeOf(id, task), { save, load });
}

/** An answer that was sent from a terminal stands in for the draft of its language. */
export function shelfOf({ revision, drafts, copies, submitted, submittedAt }: ExamTask): Shelf {
  if (!submitted || !submittedAt) return { revision, drafts, copies };
  const sent = { language: mainLanguage(submitted), files: submitted, revision: 0, updatedAt: submittedAt };
  const hasDraft = drafts.some(({ language }) => language === sent.language);
  return { revision, drafts: hasDraft ? drafts : [...drafts, sent], copies };
}

export const TASK_STATES = {
  empty: 'Not started',
  unanswered: 'No answer yet',
  draft: 'Draft saved',
  submitted: 'Submitted',
  changed: 'Changed since you submitted',
};

export function stateOf(task: ExamTaskSummary): keyof typeof TASK_STATES {
  if (task.submissionId) return task.unsubmittedChanges ? 'changed' : 'submitted';
  if (task.gradedDraft) return 'draft';
  return task.draftSavedAt ? 'unanswered' : 'empty';
}
