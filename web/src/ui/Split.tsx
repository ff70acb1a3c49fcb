import type { CSSProperties, KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { useStored } from '../storage.js';

const MIN_PERCENT = 20;
const MAX_PERCENT = 80;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -4,
  ArrowUp: -4,
  ArrowRight: 4,
  ArrowDown: 4,
  Home: -100,
  End: 100,
};

interface Props {
  /** Names the handle, and the size that the browser remembers. */
  name: string;
  initialPercent: number;
  stacked?: boolean;
  children: [ReactNode, ReactNode];
}

/** Two panes with a handle between them, moved by pointer or arrow keys. A narrow screen shows one under the other. */
export function Split({ name, initialPercent, stacked, children: [first, second] }: Props): ReactNode {
  const [percent, setPercent] = useStored(`split.${name}`, initialPercent);
  const resize = (wanted: number) => setPercent(Math.min(MAX_PERCENT, Math.max(MIN_PERCENT, wanted)));

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent) {
    const box = currentTarget.hasPointerCapture(pointerId) && currentTarget.parentElement?.getBoundingClientRect();
    if (box) resize(100 * (stacked ? (clientY - box.top) / box.height : (clientX - box.left) / box.width));
  }

  function nudge(event: KeyboardEvent) {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    resize(percent + step);
  }

  const sizes = { '--first': `${percent}fr`, '--second': `${100 - percent}fr` } as CSSProperties;
  return (
    <div className={stacked ? 'split stacked' : 'split'} style={sizes}>
      {first}
      <div
        role="separator"
        tabIndex={0}
        className="split-handle"
        aria-label={`Resize the ${name}`}
        aria-orientation={stacked ? 'horizontal' : 'vertical'}
        aria-valuemin={MIN_PERCENT}
        aria-valuemax={MAX_PERCENT}
        aria-valuenow={Math.round(percent)}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={drag}
        onDoubleClick={() => resize(initialPercent)}
        onKeyDown={nudge}
      />
      {second}
    </div>
  );
}
