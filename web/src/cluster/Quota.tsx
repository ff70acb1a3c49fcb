import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { http } from '../api/client.js';
import type { Cluster } from '../api/types.js';
import { fileSize } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Meter } from '../ui/Meter.js';
import { refreshFiles } from './cluster.js';

/** How full the cluster is, and the way to empty it. */
export function Quota({ cluster, onReset }: { cluster: Cluster; onReset: () => void }): ReactNode {
  const { usedBytes, quotaBytes, warning } = cluster;
  // An exam's cluster has no quota, and holds the answers.
  if (quotaBytes === null) return null;
  async function reset() {
    await http.DELETE('/api/v1/cluster');
    onReset();
    void refreshFiles();
  }
  return (
    <div className="row divided quota">
      <div className="grow stack tight">
        <p className="muted small">
          {fileSize(usedBytes)} of {fileSize(quotaBytes)} used
        </p>
        <Meter share={usedBytes / quotaBytes} tone={warning ? 'warn' : 'neutral'} />
      </div>
      <Confirm
        className="button small"
        button={
          <>
            <RotateCcw /> Reset
          </>
        }
        title="Reset your cluster?"
        confirm="Delete my files"
        action={reset}
      >
        <p>
          Your terminals close, and your files and tables on the cluster are deleted for good. Drafts and submissions
          are kept.
        </p>
      </Confirm>
    </div>
  );
}
