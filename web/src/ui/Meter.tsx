import type { ReactNode } from 'react';
import type { Tone } from './Notice.js';

/** A bar that pictures a figure given in words beside it. `share` is from 0 to 1. */
export function Meter({ share, tone }: { share: number; tone: Tone }): ReactNode {
  return (
    <div className={`meter ${tone}`} aria-hidden>
      <div style={{ width: `${100 * share || 0}%` }} />
    </div>
  );
}
