import { ArrowLeft, Check, Lock, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, NavLink, useParams } from 'react-router';
import { api } from '../api/client.js';
import type { ExamReview, TaskReview } from '../api/types.js';
import { duration, percent } from '../format.js';
import { SourceFiles } from '../problems/SourceFiles.js';
import { ReportView } from '../report/ReportView.js';
import { Markdown } from '../ui/Markdown.js';
import { Card, Page } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import './exams.css';

function Task({ task, whose }: { task: TaskReview; whose: string }): ReactNode {
  const { number, title, problem, secondsSpent, graded, flagged, closed, report, files, solutions, explanation } = task;
  if (closed) {
    return (
      <Empty icon={Lock} title="Closed for now">
        This problem is in another exam of yours, which has no result yet.
      </Empty>
    );
  }
  const notes = [
    `${duration(secondsSpent)} spent`,
    flagged && 'flagged',
    graded === 'draft' && 'graded from its draft',
  ];
  const practise = (
    <Link className="button small" to={`/problems/${problem}`}>
      Open the problem
    </Link>
  );
  return (
    <>
      <Card title={`${number}. ${title}`} lead={notes.filter(Boolean).join(' · ')} actions={practise}>
        {report ? <ReportView report={report} /> : <p>There was no answer to grade.</p>}
      </Card>
      <div className="columns wide">
        {files.length > 0 && (
          <Card title={whose}>
            <SourceFiles label={whose} files={files} />
          </Card>
        )}
        {solutions.length > 0 && (
          <Card title="A reference solution">
            <SourceFiles label="Solution" files={solutions} />
          </Card>
        )}
      </div>
      {explanation && (
        <Card title="The idea">
          <Markdown>{explanation}</Markdown>
        </Card>
      )}
    </>
  );
}

interface Props {
  review: ExamReview;
  /** The address of this review, to which a task's number is added. */
  base: string;
  /** The address of the results that it belongs to. */
  back: string;
  whose: string;
}

function Review({ review: { title, score, secondsSpent, tasks }, base, back, whose }: Props): ReactNode {
  const { number } = useParams();
  const task = tasks.find((each) => String(each.number) === number) ?? tasks[0];
  const actions = (
    <Link className="button" to={back}>
      <ArrowLeft /> Results
    </Link>
  );
  return (
    <Page title={`Review: ${title}`} lead={`${percent(score)} in ${duration(secondsSpent)}`} actions={actions}>
      <nav aria-label="Tasks" className="row">
        {tasks.map(({ number, title, report }) => {
          const passed = report?.verdict === 'passed';
          const name = `Task ${number}: ${title}, ${passed ? 'passed' : 'not passed'}`;
          return (
            <NavLink
              key={number}
              to={`${base}/${number}`}
              className={`task-chip judged ${passed ? 'pass' : 'fail'}`}
              aria-label={name}
              title={name}
            >
              {passed ? <Check /> : <X />} {number}
            </NavLink>
          );
        })}
      </nav>
      {task && <Task key={task.number} task={task} whose={whose} />}
    </Page>
  );
}

export function OwnReview(): ReactNode {
  const { id = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/exams/{id}/review', { params: { path: { id } } });
  return (
    <Loaded query={query}>
      {(review) => <Review review={review} base={`/exams/${id}/review`} back={`/exams/${id}`} whose="Your answer" />}
    </Loaded>
  );
}

export function LearnerReview(): ReactNode {
  const { id = '', examId = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/shared-exams/{id}/reviews/{examId}', { params: { path: { id, examId } } });
  const results = api.useQuery('get', '/api/v1/shared-exams/{id}/results', { params: { path: { id } } });
  const learner = results.data?.items.find((each) => each.examId === examId)?.username ?? 'the learner';
  return (
    <Loaded query={query}>
      {(review) => (
        <Review
          review={review}
          base={`/teach/${id}/reviews/${examId}`}
          back={`/teach/${id}`}
          whose={`The answer of ${learner}`}
        />
      )}
    </Loaded>
  );
}
