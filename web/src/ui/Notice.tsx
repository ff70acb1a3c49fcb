import { CircleCheck, Info, Lightbulb, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { neutral: Info, accent: Lightbulb, pass: CircleCheck, warn: TriangleAlert, fail: TriangleAlert };

export type Tone = keyof typeof ICONS;

interface Props {
  tone?: Tone;
  role?: 'alert' | 'status';
  children: ReactNode;
}

export function Notice({ tone = 'neutral', role, children }: Props): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={`notice ${tone}`} role={role}>
      <Icon />
      <div className="grow">{children}</div>
    </div>
  );
}

/** Why the last action failed, or nothing when it did not. */
export function Failure({ error }: { error: unknown }): ReactNode {
  if (!(error instanceof Error)) return null;
  return (
    <Notice tone="fail" role="alert">
      {error.message}
    </Notice>
  );
}
