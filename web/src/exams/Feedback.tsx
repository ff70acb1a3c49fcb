import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client.js';
import type { ExamFeedback } from '../api/types.js';
import { dateTime } from '../format.js';
import { Card } from '../ui/Page.js';
import './exams.css';

const markOf = (passed: boolean | null) => (passed === null ? "the grader's verdict" : passed ? 'passed' : 'failed');

export function FeedbackNotes({ comment, markChanges }: ExamFeedback): ReactNode {
  return (
    <>
      {comment && <p className="comment">{comment}</p>}
      {markChanges.map(({ task, passed, reason, by, at }, index) => (
        <p key={index}>
          <strong>
            Task {task} was changed to {markOf(passed)}.
          </strong>{' '}
          {reason}{' '}
          <span className="muted small">
            {by}, {dateTime(at)}
          </span>
        </p>
      ))}
    </>
  );
}

/** What the instructor has added to a learner's own exam, or nothing. */
export function Feedback({ examId }: { examId: string }): ReactNode {
  const feedback = api.useQuery('get', '/api/v1/exams/{id}/feedback', { params: { path: { id: examId } } }).data;
  if (!feedback || (!feedback.comment && feedback.markChanges.length + feedback.resits.length === 0)) return null;
  return (
    <Card title="From your instructor">
      <FeedbackNotes {...feedback} />
      {feedback.resits.map(({ code, title }) => (
        <p key={code}>
          You may sit this exam again: <Link to={`/join/${code}`}>{title}</Link>
        </p>
      ))}
    </Card>
  );
}
