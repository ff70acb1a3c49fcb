import { ListChecks, Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client.js';
import type { LearnerProgress } from '../api/types.js';
import { Facts } from '../exams/parts.js';
import { label, percent } from '../format.js';
import { Meter } from '../ui/Meter.js';
import { Card, Page } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Readiness } from './Readiness.js';
import { Reviews } from './Reviews.js';
import { ScoreChart } from './ScoreChart.js';
import './progress.css';

function Scores({ examScores }: LearnerProgress): ReactNode {
  const sit = (
    <Link className="button" to="/exams">
      Sit an exam
    </Link>
  );
  return (
    <Card title="Exam scores" lead="Mock exams, drills and your instructors' exams, oldest first.">
      {examScores.length > 0 ? (
        <ScoreChart scores={examScores} />
      ) : (
        <Empty icon={Timer} title="No scores yet" action={sit} />
      )}
    </Card>
  );
}

function FailedChecks({ failedChecks }: LearnerProgress): ReactNode {
  const most = failedChecks[0]?.count;
  return (
    <Card title="Checks you fail most" lead="Counted over your latest 100 submissions.">
      {most ? (
        <ul className="bars">
          {failedChecks.map(({ check, count }) => (
            <li key={check}>
              {label(check)}
              <Meter share={count / most} tone="fail" />
              <span>{count}</span>
            </li>
          ))}
        </ul>
      ) : (
        <Empty icon={ListChecks} title="No failed checks" />
      )}
    </Card>
  );
}

function Mastery({ topics }: LearnerProgress): ReactNode {
  const strongestFirst = topics.toSorted((a, b) => b.mastery - a.mastery);
  return (
    <Card
      title="Mastery by topic"
      lead="A problem earns a point when its latest submission passed, and half if that came within a day of a failed one. Mastery is your points out of the problems you tried, counted as at least five, or as all that a smaller topic has."
    >
      <ul className="bars two-columns">
        {strongestFirst.map(({ topic, mastery, solved, problems }) => (
          <li key={topic}>
            <Link className="plain-link" to={`/problems?topic=${encodeURIComponent(topic)}`}>
              {label(topic)}{' '}
              <span className="muted small" title={`${solved} of ${problems} solved`}>
                {solved}/{problems}
              </span>
            </Link>
            <Meter share={mastery / 100} tone="accent" />
            <span>{mastery}%</span>
          </li>
        ))}
      </ul>
    </Card>
  );
}

function figures({ solved, problems, examScores }: LearnerProgress) {
  const latest = examScores.at(-1);
  return {
    'Problems solved': `${solved} of ${problems}`,
    ...(latest && {
      'Exams passed': `${examScores.filter(({ passed }) => passed).length} of ${examScores.length}`,
      'Latest score': percent(latest.score),
    }),
  };
}

export function Progress(): ReactNode {
  const query = api.useQuery('get', '/api/v1/progress');
  return (
    <Page
      title="Progress"
      lead="Where you stand, and what to work on."
      actions={query.data && <Facts facts={figures(query.data)} />}
    >
      <Loaded query={query}>
        {(progress) => (
          <div className="stack">
            <Readiness {...progress} />
            {progress.reviews.length > 0 && <Reviews {...progress} />}
            <div className="columns">
              <Scores {...progress} />
              <FailedChecks {...progress} />
            </div>
            <Mastery {...progress} />
          </div>
        )}
      </Loaded>
    </Page>
  );
}
