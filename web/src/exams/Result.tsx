import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Exam, TaskResult } from '../api/types.js';
import { dateTime, duration, percent } from '../format.js';
import { Notice } from '../ui/Notice.js';
import { Page } from '../ui/Page.js';
import { type Column, Table } from '../ui/tables.js';
import { Feedback } from './Feedback.js';
import { DrillMissed } from './follow-up.js';
import { Facts } from './parts.js';

function ScoreRing({ score, passed }: { score: number; passed: boolean }): ReactNode {
  return (
    <div className={`score-ring ${passed ? 'pass' : 'fail'}`}>
      <svg viewBox="0 0 100 100" aria-hidden>
        <circle cx={50} cy={50} r={45} />
        {score > 0 && <circle cx={50} cy={50} r={45} pathLength={100} strokeDasharray={`${score} 100`} />}
      </svg>
      <strong>{percent(score)}</strong>
    </div>
  );
}

function TaskVerdict({ answered, passed }: TaskResult): ReactNode {
  if (!answered && !passed) return <span className="badge neutral">No answer</span>;
  return <span className={`badge ${passed ? 'pass' : 'fail'}`}>{passed ? 'Passed' : 'Failed'}</span>;
}

function Finished({ exam, result }: { exam: Exam; result: NonNullable<Exam['result']> }): ReactNode {
  const { id, tasks, passMark, startedAt, endedAt, deadline, reviewOpen } = exam;
  const titleOf = (number: number) => tasks[number - 1]?.title;
  const missed = result.tasks.filter(({ passed }) => !passed);
  const columns: Column<TaskResult>[] = [
    { title: 'Task', className: 'muted mark-cell', cell: ({ number }) => number },
    {
      title: 'Problem',
      cell: ({ number }) =>
        reviewOpen ? (
          <Link className="plain-link row-link" to={`/exams/${id}/review/${number}`}>
            {titleOf(number)}
          </Link>
        ) : (
          titleOf(number)
        ),
    },
    { title: 'Failed checks', className: 'muted', cell: (task) => task.answered && task.failedChecks.join(', ') },
    { title: 'Verdict', className: 'right', cell: (task) => <TaskVerdict {...task} /> },
  ];
  return (
    <>
      <div className="card score-card">
        <ScoreRing {...result} />
        <div className="stack grow roomy">
          <h2>{result.passed ? 'You passed' : 'Not a pass this time'}</h2>
          <Facts
            facts={{
              'Tasks passed': `${Math.round((result.score * tasks.length) / 100)} of ${tasks.length}`,
              'Pass mark': `${passMark}%`,
              'Time taken': duration((Date.parse(endedAt ?? deadline) - Date.parse(startedAt)) / 1000),
            }}
          />
        </div>
        {reviewOpen && (
          <div className="stack tight">
            <Link className="button primary" to={`/exams/${id}/review/${missed[0]?.number ?? 1}`}>
              Review your answers
            </Link>
            <DrillMissed mode={exam.mode} problems={missed.flatMap(({ number }) => tasks[number - 1]?.problem ?? [])} />
          </div>
        )}
      </div>
      {!reviewOpen && (
        <Notice>
          Your instructor holds the full reports and the solutions back until the exam has closed and everyone has
          finished.
        </Notice>
      )}
      <Feedback examId={id} />
      <Table label="Result of each task" columns={columns} items={result.tasks} itemKey={({ number }) => number} />
    </>
  );
}

export function Result({ exam }: { exam: Exam }): ReactNode {
  return (
    <Page narrow title={exam.title} lead={dateTime(exam.startedAt)}>
      {exam.result ? (
        <Finished exam={exam} result={exam.result} />
      ) : (
        <div className="card">
          <div className="placeholder" role="status">
            <LoaderCircle className="spin" />
            <strong>Grading your answers</strong>
            The result appears here. You may close the page and come back.
          </div>
        </div>
      )}
    </Page>
  );
}
