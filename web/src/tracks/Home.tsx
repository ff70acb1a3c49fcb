import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client.js';
import { useRunningExam } from '../api/hooks.js';
import type { AreaReadiness, ExamSummary, Tracks, TrackStep } from '../api/types.js';
import { NextHomework } from '../classes/Homework.js';
import { AREA_NAMES, StatusMark } from '../problems/labels.js';
import { Reviews } from '../progress/Reviews.js';
import { Card, Page } from '../ui/Page.js';
import { Loaded } from '../ui/states.js';
import { addressOf, isDone, useTracks } from './tracks.js';
import './tracks.css';

function adviceFor({ items, next }: Tracks, exam?: ExamSummary) {
  if (exam) return { title: exam.title, text: 'The clock is running.', action: 'Carry on', to: `/exams/${exam.id}` };
  const step = items.find(({ slug }) => slug === next?.step);
  if (!next || !step) {
    const text = 'The tracks have no step left for you. See how you do against the clock.';
    return { title: 'A mock exam', text, action: 'Go to the exams', to: '/exams' };
  }
  const to = addressOf(next);
  if (next.lessonFirst) {
    const text = `${step.summary} A short lesson with examples to run, then ${step.needed} problems to pass.`;
    return { title: step.title, text, action: 'Start the lesson', to };
  }
  const title = step.problems.find(({ slug }) => slug === next.problem)?.title;
  const text = `You have passed ${step.solved} of the ${step.needed} problems that finish “${step.title}”.`;
  return { title, text, action: 'Open the problem', to };
}

function NextUp({ tracks }: { tracks: Tracks }): ReactNode {
  const { title, text, action, to } = adviceFor(tracks, useRunningExam());
  return (
    <section className="card next-up">
      <div className="stack tight grow roomy">
        <p className="eyebrow">Do this next</p>
        <h2>{title}</h2>
        <p className="muted">{text}</p>
      </div>
      <Link className="button primary" to={to}>
        {action} <ArrowRight />
      </Link>
    </section>
  );
}

function Track({
  title,
  steps,
  readiness,
}: {
  title: string;
  steps: TrackStep[];
  readiness?: AreaReadiness;
}): ReactNode {
  const done = (
    <span className="muted small">
      {steps.filter(isDone).length} of {steps.length} steps
    </span>
  );
  return (
    <Card title={title} actions={done} lead={readiness?.sentence}>
      <ol className="steps">
        {steps.map((step) => (
          <li key={step.slug}>
            <StatusMark status={isDone(step) ? 'solved' : step.solved > 0 ? 'attempted' : 'new'} closed={false} />
            <div className="grow">
              <Link className="plain-link row-link" to={`/lessons/${step.slug}`}>
                {step.title}
              </Link>
              <p className="muted small">{step.summary}</p>
            </div>
            <span className="muted small" title="Problems solved">
              {step.solved}/{step.problems.length}
            </span>
          </li>
        ))}
      </ol>
    </Card>
  );
}

export function Home(): ReactNode {
  const query = useTracks();
  const progress = api.useQuery('get', '/api/v1/progress').data;
  const due = progress?.reviews.filter((review) => review.due) ?? [];
  return (
    <Page title="Learn" lead="A track for each area of the CCA175 exam, from a first spark.read to exam level.">
      <Loaded query={query}>
        {(tracks) => (
          <div className="stack">
            <NextUp tracks={tracks} />
            <NextHomework />
            {due.length > 0 && <Reviews reviews={due} />}
            <div className="columns wide">
              {Object.entries(AREA_NAMES).map(([area, title]) => (
                <Track
                  key={area}
                  title={title}
                  steps={tracks.items.filter((step) => step.area === area)}
                  readiness={progress?.readiness.find((each) => each.area === area)}
                />
              ))}
            </div>
            <p className="muted small">
              Readiness is an estimate from your work here. <Link to="/progress">See what to practise</Link>.
            </p>
          </div>
        )}
      </Loaded>
    </Page>
  );
}
