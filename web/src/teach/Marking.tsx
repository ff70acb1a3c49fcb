import type { ReactNode } from 'react';
import { api, http, refresh } from '../api/client.js';
import type { TaskReview } from '../api/types.js';
import { FeedbackNotes } from '../exams/Feedback.js';
import { Confirm } from '../ui/Confirm.js';
import { Field, SelectField } from '../ui/form.js';
import { Card } from '../ui/Page.js';

const MARKS: Record<string, boolean | null> = { passed: true, failed: false, grader: null };

/** An instructor's comment on one learner's exam, and their say on the task that is shown. */
export function Marking({ id, examId, task }: { id: string; examId: string; task: TaskReview }): ReactNode {
  const params = { path: { id, examId } };
  const feedback = api.useQuery('get', '/api/v1/shared-exams/{id}/reviews/{examId}/feedback', { params }).data;
  if (!feedback) return null;

  async function comment({ comment = '' }: Record<string, string>) {
    await http.PUT('/api/v1/shared-exams/{id}/reviews/{examId}/comment', { params, body: { comment } });
    await refresh('/api/v1/shared-exams/{id}/reviews/{examId}/feedback');
  }

  async function changeMark({ mark = '', reason = '' }: Record<string, string>) {
    const body = { task: task.number, passed: MARKS[mark] ?? null, reason };
    await http.POST('/api/v1/shared-exams/{id}/reviews/{examId}/marks', { params, body });
    await refresh('/api/v1/shared-exams/{id}/reviews/{examId}/feedback', '/api/v1/shared-exams/{id}/reviews/{examId}');
  }

  const actions = (
    <div className="row">
      <Confirm className="button small" button="Comment" title="Comment on this exam" confirm="Save" action={comment}>
        <textarea
          className="input writing"
          name="comment"
          aria-label="Your comment"
          rows={6}
          maxLength={5000}
          defaultValue={feedback.comment ?? ''}
        />
      </Confirm>
      <Confirm
        className="button small"
        button="Change the mark"
        title={`Change the mark of task ${task.number}`}
        confirm="Change it"
        action={changeMark}
      >
        <SelectField label="Mark" name="mark" defaultValue={task.passed ? 'failed' : 'passed'}>
          <option value="passed">Passed</option>
          <option value="failed">Failed</option>
          <option value="grader">The grader&apos;s verdict</option>
        </SelectField>
        <Field label="Reason" name="reason" required maxLength={1000} help="It is kept, with your name and the time." />
      </Confirm>
    </div>
  );
  return (
    <Card title="Your feedback" lead="The learner reads it when their review opens." actions={actions}>
      <FeedbackNotes {...feedback} />
    </Card>
  );
}
