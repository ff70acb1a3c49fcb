import { useMutation } from '@tanstack/react-query';
import { LoaderCircle, RotateCcw } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { dataOf, http } from '../api/client.js';
import { visible } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Dialog } from '../ui/Dialog.js';
import { Notice } from '../ui/Notice.js';
import { refreshFiles, useCluster } from './cluster.js';

export async function addInputs(problem: string, replace: boolean): Promise<{ added: boolean; conflicts: string[] }> {
  const answer = await dataOf(http.POST('/api/v1/cluster/problems', { body: { problem, replace } }));
  await refreshFiles();
  return answer;
}

/** Adds a problem's inputs to the cluster as it appears, and says so for as long as they are not there. */
export function ProblemInputs({ slug }: { slug: string }): ReactNode {
  const missing = useCluster().data?.problems.includes(slug) === false;
  const { mutate: add, ...adding } = useMutation({ mutationFn: (replace: boolean) => addInputs(slug, replace) });
  useEffect(() => add(false), [add]);

  if (adding.data?.added === false && adding.data.conflicts.length > 0) {
    return (
      <Dialog title="Replace your work?" confirm="Replace" onConfirm={() => add(true)} onClose={adding.reset}>
        <p>This problem's inputs go where you have files or tables of your own. These would be lost:</p>
        <ul>
          {adding.data.conflicts.map((conflict) => (
            <li key={conflict}>
              <code>{visible(conflict)}</code>
            </li>
          ))}
        </ul>
      </Dialog>
    );
  }
  if (!missing) return null;
  if (adding.isPending) {
    return (
      <p className="terminal-waiting" role="status">
        <LoaderCircle className="spin" /> Adding this problem's inputs…
      </p>
    );
  }
  return (
    <Notice tone="warn" role="status">
      <div className="row apart">
        <p className="grow roomy">This problem's inputs are not on your cluster. {adding.error?.message}</p>
        <button className="button small" onClick={() => add(false)}>
          Add them
        </button>
      </div>
    </Notice>
  );
}

export function FreshInputs({ slug }: { slug: string }): ReactNode {
  return (
    <Confirm
      className="button quiet small"
      button={
        <>
          <RotateCcw /> Fresh inputs
        </>
      }
      title="Lay the inputs out afresh?"
      confirm="Replace the inputs"
      action={() => addInputs(slug, true)}
    >
      <p>This problem's input files and tables go back to how they began. What you have put in their place is lost.</p>
    </Confirm>
  );
}
