import { type ReactNode, useState } from 'react';
import type { ExamMode } from '../api/types.js';
import { Segmented } from '../ui/form.js';

export const MODE_NAMES: Record<ExamMode, string> = { cluster: 'On a cluster', files: 'In the editor' };

const MODES = ['cluster', 'files'] as const;

const MEANINGS: Record<ExamMode, string> = {
  cluster: 'As the real exam was sat: terminals and no starter code. The files left at the end are graded.',
  files: 'Each task is answered with code, which is run and graded.',
};

/** How an exam is sat, as the field `mode` of a form. */
export function ModeField({ initial, note }: { initial: ExamMode; note?: Partial<typeof MEANINGS> }): ReactNode {
  const [mode, setMode] = useState(initial);
  return (
    <div className="stack tight">
      <div className="row">
        <Segmented
          label="How it is sat"
          options={MODES}
          value={mode}
          onChange={setMode}
          display={(each) => MODE_NAMES[each]}
        />
      </div>
      <input type="hidden" name="mode" value={mode} />
      <p className="muted small">
        {MEANINGS[mode]} {note?.[mode]}
      </p>
    </div>
  );
}

export const modeFrom = ({ mode }: Record<string, string>): ExamMode => (mode === 'cluster' ? mode : 'files');
