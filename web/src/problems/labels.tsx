import { Circle, CircleCheck, CircleDot, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ProblemSummary } from '../api/types.js';
import { label } from '../format.js';
import './problems.css';

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;

export const AREA_NAMES = {
  transform: 'Transform and store',
  analysis: 'Data analysis',
  metastore: 'Metastore tables',
  configuration: 'Configuration',
};

export function Difficulty({ level }: { level: ProblemSummary['difficulty'] }): ReactNode {
  if (!level) return null;
  return (
    <span className="difficulty">
      <span aria-hidden>
        {DIFFICULTIES.map((each, index) => (
          <i key={each} className={index <= DIFFICULTIES.indexOf(level) ? 'lit' : undefined} />
        ))}
      </span>
      {label(level)}
    </span>
  );
}

const STATUSES = {
  new: { Icon: Circle, className: 'untouched', text: 'Not tried' },
  attempted: { Icon: CircleDot, className: 'toned warn', text: 'Attempted' },
  solved: { Icon: CircleCheck, className: 'toned pass', text: 'Solved' },
  closed: { Icon: Lock, className: 'muted', text: 'In your exam' },
};

export function StatusMark({ status, closed }: Pick<ProblemSummary, 'status' | 'closed'>): ReactNode {
  const { Icon, className, text } = STATUSES[closed ? 'closed' : status];
  return (
    <span className={`status-mark ${className}`} role="img" aria-label={text} title={text}>
      <Icon />
    </span>
  );
}
