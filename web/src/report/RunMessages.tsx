import type { ReactNode } from 'react';
import type { Run } from '../api/types.js';
import { Notice } from '../ui/Notice.js';
import './report.css';

const ENDINGS: Record<Exclude<Run['status'], 'ok'>, string> = {
  error: 'Your code stopped with an error',
  timeout: 'Your code reached the time limit',
  memory_limit: 'Your code reached the memory limit',
  disk_limit: 'Your code reached the disk limit',
  process_limit: 'Your code reached the limit on processes',
};

export function position({ file, line, cell }: { file: string | null; line: number | null; cell?: number }): string {
  return [file, cell && `cell ${cell}`, line && `line ${line}`].filter(Boolean).join(', ');
}

/** How a run ended, when it ended badly, and its notices. */
export function RunMessages({ run: { status, error, notices } }: { run: Run }): ReactNode {
  return (
    <>
      {status !== 'ok' && (
        <Notice tone="fail">
          <strong>
            {ENDINGS[status]}
            {error?.file && ` in ${position(error)}`}
          </strong>
          {error && <pre className="printed">{error.message}</pre>}
        </Notice>
      )}
      {notices.map((notice, index) => (
        <Notice key={index}>
          {notice.file && <strong>{position(notice)}: </strong>}
          {notice.message}
        </Notice>
      ))}
    </>
  );
}

export function Printed({ stdout, stderr }: Pick<Run, 'stdout' | 'stderr'>): ReactNode {
  return (
    <>
      {stdout && <pre className="printed tabular">{stdout}</pre>}
      {stderr && (
        <div>
          <p className="eyebrow">Standard error</p>
          <pre className="printed muted">{stderr}</pre>
        </div>
      )}
    </>
  );
}
