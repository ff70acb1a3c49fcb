import { LoaderCircle, Play, Send, Square } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { Printed } from '../report/RunMessages.js';
import { Failure } from '../ui/Notice.js';
import type { JobKind } from './follow.js';
import { Outcome } from './Outcome.js';
import type { Job } from './useJob.js';

const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

export function statusOf({ busy, disconnected, progress, result }: Job): string {
  if (result) {
    const { state, startedAt, finishedAt } = result;
    if (state !== 'done') return state === 'cancelled' ? 'Cancelled' : 'Not run';
    const seconds = startedAt && finishedAt && (Date.parse(finishedAt) - Date.parse(startedAt)) / 1000;
    const took = seconds ? ` in ${seconds.toFixed(1)} s` : '';
    if (!('report' in result)) return `Ran${took}`;
    return result.report ? `Graded${took}: ${result.report.verdict}` : 'Submitted';
  }
  if (!busy) return 'Result';
  if (disconnected) return 'Connecting again…';
  if (!progress) return 'Connecting…';
  if (progress.state === 'queued') {
    return (progress.queuePosition ?? 1) > 1 ? `Number ${progress.queuePosition} in the queue` : 'Next in the queue';
  }
  return progress.startedAt ? 'Running on Spark…' : 'Getting your lab ready…';
}

function Guide({ inExam }: { inExam: boolean }): ReactNode {
  return (
    <dl className="guide">
      <dt>
        <kbd>{MODIFIER} Enter</kbd>
      </dt>
      <dd>
        <strong>Run</strong> shows what your code prints and writes. It is never graded.
      </dd>
      <dt>
        <kbd>{MODIFIER} Shift Enter</kbd>
      </dt>
      <dd>
        <strong>Submit</strong>{' '}
        {inExam ? 'hands in your answer. You may submit again: the last one counts.' : 'grades the files it writes.'}
      </dd>
    </dl>
  );
}

interface Props {
  job: Job;
  inExam: boolean;
  onward?: ReactNode;
  onStart: (kind: JobKind) => void;
}

export function ResultPane({ job, inExam, onward, onStart }: Props): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  // An exam answer cannot be cancelled, so one that is waiting must not keep the next from being sent.
  const blocked = job.busy && !(inExam && job.progress);
  const mayCancel = job.busy && job.progress && !(inExam && job.kind === 'submission');
  const start = (kind: JobKind) => blocked || onStart(kind);

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    if (!event.repeat) start(event.shiftKey ? 'submission' : 'run');
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  // Live output is read at its end, and a result from its top.
  useEffect(() => {
    body.current?.scrollTo({ top: job.busy ? body.current.scrollHeight : 0 });
  }, [job.busy, job.stdout, job.stderr, job.error]);

  // On a narrow screen the result lies below the fold. One that a reload picked up has no files, and moves nothing.
  useEffect(() => {
    if (job.files ?? job.error) body.current?.scrollIntoView({ block: 'nearest' });
  }, [job.files, job.error, job.busy]);

  return (
    <section className="pane result-pane" aria-label="Result">
      <div className="pane-bar">
        <p className="job-status" role="status">
          {job.busy && <LoaderCircle className="spin" />}
          {statusOf(job)}
        </p>
        <div className="pane-actions">
          {mayCancel && (
            <button className="button quiet small" onClick={job.cancel}>
              <Square /> Cancel
            </button>
          )}
          <button
            className="button small"
            aria-disabled={blocked}
            title={`${MODIFIER} Enter`}
            onClick={() => start('run')}
          >
            <Play /> Run
          </button>
          <button
            className="button primary small"
            aria-disabled={blocked}
            title={`${MODIFIER} Shift Enter`}
            onClick={() => start('submission')}
          >
            <Send /> Submit
          </button>
        </div>
      </div>
      <div ref={body} className="pane-body stack" role="group" aria-label="What came of it" tabIndex={0}>
        <Failure error={job.error} />
        {job.result && <Outcome result={job.result} onward={onward} />}
        {job.busy && <Printed {...job} />}
        {job.busy && job.progress?.state === 'running' && !job.progress.startedAt && (
          <p className="muted">The first run waits for Spark to start. After that your lab stays warm.</p>
        )}
        {!job.busy && !job.result && <Guide inExam={inExam} />}
      </div>
    </section>
  );
}
