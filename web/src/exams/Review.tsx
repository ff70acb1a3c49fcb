import { ArrowLeft, Check, Lock, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, NavLink, useParams } from 'react-router';
import { api } from '../api/client.js';
import type { ExamReview, TaskReview } from '../api/types.js';
import { CodeBlock } from '../editor/CodeBlock.js';
import { duration, percent } from '../format.js';
import { SourceFiles } from '../problems/SourceFiles.js';
import { ReportView } from '../report/ReportView.js';
import { WithJobs } from '../stages/WithJobs.js';
import { Marking } from '../teach/Marking.js';
import { Markdown } from '../ui/Markdown.js';
import { Card, Page } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Statement } from '../workspace/Statement.js';
import { Feedback } from './Feedback.js';
import { Continue, DrillMissed, OpenProblem } from './follow-up.js';
import './exams.css';

/** As it stood in the exam. */
function OwnStatement({ examId, n }: { examId: string; n: number }): ReactNode {
  const query = api.useQuery('get', '/api/v1/exams/{id}/tasks/{n}', { params: { path: { id: examId, n } } });
  return <Loaded query={query}>{({ content }) => <Statement>{content.statement}</Statement>}</Loaded>;
}

function PublishedStatement({ slug }: { slug: string }): ReactNode {
  const query = api.useQuery('get', '/api/v1/problems/{slug}', { params: { path: { slug } } });
  return <Loaded query={query}>{({ statement }) => <Statement>{statement}</Statement>}</Loaded>;
}

function Task({
  task,
  review,
  whose,
  isOwn,
}: { task: TaskReview } & Pick<Props, 'review' | 'whose' | 'isOwn'>): ReactNode {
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
  const practise = isOwn ? <Continue {...task} /> : <OpenProblem {...task} />;
  return (
    <div className="review">
      <div className="stack">
        <Card title={`${number}. ${title}`} lead={notes.filter(Boolean).join(' · ')} actions={practise}>
          {report ? (
            <WithJobs jobs={report.run.jobs}>
              <ReportView report={report} />
            </WithJobs>
          ) : (
            <p>There was no answer to grade.</p>
          )}
        </Card>
        {files.length > 0 && graded !== 'cluster' && (
          <Card title={whose}>
            <SourceFiles label={whose} files={files} />
          </Card>
        )}
        {solutions.length > 0 && (
          <Card title="A reference solution">
            <SourceFiles label="Solution" files={solutions} />
          </Card>
        )}
        {explanation && (
          <Card title="The idea">
            <Markdown>{explanation}</Markdown>
          </Card>
        )}
      </div>
      <div className="stack">
        {graded === 'cluster' && (
          <Card title="Commands typed" lead="In the whole exam, from first to last.">
            <div className="typed-in-exam" role="group" aria-label="Commands typed" tabIndex={0}>
              {files[0]?.content ? (
                <CodeBlock name="the commands" code={files[0].content} />
              ) : (
                <p className="muted">None.</p>
              )}
            </div>
          </Card>
        )}
        <Card title="The task">
          {isOwn ? <OwnStatement examId={review.id} n={number} /> : <PublishedStatement slug={problem} />}
        </Card>
      </div>
    </div>
  );
}

interface Props {
  review: ExamReview;
  /** The address of this review, to which a task's number is added. */
  base: string;
  /** The address of the results that it belongs to. */
  back: string;
  whose: string;
  isOwn?: boolean;
  /** What the instructor has said, or may say, beside this task. */
  feedback: (task: TaskReview) => ReactNode;
}

function Review({ review, base, back, whose, isOwn, feedback }: Props): ReactNode {
  const { title, score, secondsSpent, tasks } = review;
  const { number } = useParams();
  const task = tasks.find((each) => String(each.number) === number) ?? tasks[0];
  const missed = tasks.filter(({ closed, passed }) => !closed && !passed);
  const actions = (
    <div className="row">
      {isOwn && <DrillMissed mode={review.mode} problems={missed.map(({ problem }) => problem)} />}
      <Link className="button" to={back}>
        <ArrowLeft /> Results
      </Link>
    </div>
  );
  return (
    <Page title={`Review: ${title}`} lead={`${percent(score)} in ${duration(secondsSpent)}`} actions={actions}>
      <nav aria-label="Tasks" className="row">
        {tasks.map(({ number, title, passed }) => {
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
      {task && feedback(task)}
      {task && <Task key={task.number} task={task} review={review} whose={whose} isOwn={isOwn} />}
    </Page>
  );
}

export function OwnReview(): ReactNode {
  const { id = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/exams/{id}/review', { params: { path: { id } } });
  return (
    <Loaded query={query}>
      {(review) => (
        <Review
          review={review}
          base={`/exams/${id}/review`}
          back={`/exams/${id}`}
          whose="Your answer"
          isOwn
          feedback={() => <Feedback examId={id} />}
        />
      )}
    </Loaded>
  );
}

export function LearnerReview(): ReactNode {
  const { id = '', examId = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/shared-exams/{id}/reviews/{examId}', { params: { path: { id, examId } } });
  const results = api.useQuery('get', '/api/v1/shared-exams/{id}/results', { params: { path: { id } } });
  const result = results.data?.items.find((each) => each.examId === examId);
  const learner = result?.name ?? result?.username ?? 'the learner';
  return (
    <Loaded query={query}>
      {(review) => (
        <Review
          review={review}
          base={`/teach/${id}/reviews/${examId}`}
          back={`/teach/${id}`}
          whose={`The answer of ${learner}`}
          feedback={(task) => <Marking id={id} examId={examId} task={task} />}
        />
      )}
    </Loaded>
  );
}
