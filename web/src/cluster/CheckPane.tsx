import { ListChecks, LoaderCircle } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { dataOf, http } from '../api/client.js';
import { Failure } from '../ui/Notice.js';
import { Outcome } from '../workspace/Outcome.js';
import { type Job, type Send, useJob } from '../workspace/useJob.js';

function statusOf({ busy, disconnected, result }: Job): string {
  if (busy) return disconnected ? 'Connecting again…' : 'Checking…';
  return result && 'report' in result && result.report ? `Checked on the cluster: ${result.report.verdict}` : 'Result';
}

interface Props {
  slug: string;
  /** A check was accepted, or has ended. */
  onActivity: () => void;
  onward: ReactNode;
}

/** Grades what is on the cluster now. */
export function CheckPane({ slug, onActivity, onward }: Props): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const send: Send = (_kind, _files, key) =>
    dataOf(
      http.POST('/api/v1/submissions', {
        params: { header: { 'Idempotency-Key': key } },
        body: { problem: slug, from: 'cluster' },
      }),
    );
  const job = useJob(`${slug}.cluster`, send, onActivity);
  useEffect(() => {
    body.current?.scrollTo({ top: 0 });
  }, [job.busy]);

  return (
    <section className="pane result-pane" aria-label="Result">
      <div className="pane-bar">
        <p className="job-status" role="status">
          {job.busy && <LoaderCircle className="spin" />}
          {statusOf(job)}
        </p>
        <div className="pane-actions">
          <button
            className="button primary small"
            aria-disabled={job.busy}
            onClick={() => job.busy || job.start('submission', [])}
          >
            <ListChecks /> Check my output
          </button>
        </div>
      </div>
      <div ref={body} className="pane-body stack" role="group" aria-label="What came of it" tabIndex={0}>
        <Failure error={job.error} />
        {job.result && <Outcome result={job.result} onward={onward} />}
        {!job.busy && !job.result && (
          <p className="guide">
            Start pyspark, spark-shell or hive, and work a line at a time. A check grades the files that you have left.
          </p>
        )}
      </div>
    </section>
  );
}
