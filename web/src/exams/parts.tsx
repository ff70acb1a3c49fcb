import type { ReactNode } from 'react';
import type { ExamMode, ExamSummary } from '../api/types.js';
import { percent } from '../format.js';
import './exams.css';

export function Standing({ state, score, passed }: Pick<ExamSummary, 'state' | 'score' | 'passed'>): ReactNode {
  if (state !== 'finished' || score === null) {
    return <span className="badge accent">{state === 'running' ? 'In progress' : 'Being graded'}</span>;
  }
  return (
    <span className={`badge ${passed ? 'pass' : 'fail'}`}>
      {percent(score)} · {passed ? 'Passed' : 'Failed'}
    </span>
  );
}

/** A few figures, each over its name. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(facts).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

const WHAT_COUNTS: Record<ExamMode, string> = {
  cluster: 'You work in terminals on a cluster of your own. The files that are there at the end are graded.',
  files: 'Your last submission of a task counts. If there is none, its draft is graded.',
};

export function Rules({ mode }: { mode: ExamMode }): ReactNode {
  return (
    <ul className="rules">
      <li>Each task is all or nothing, and there is no verdict until the end.</li>
      <li>{WHAT_COUNTS[mode]}</li>
      <li>The clock keeps running if you close the page.</li>
    </ul>
  );
}
