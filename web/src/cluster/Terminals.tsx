import { useMutation } from '@tanstack/react-query';
import { Plus, SquareTerminal, X } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { dataOf, http } from '../api/client.js';
import { ownKey } from '../api/session.js';
import type { Cluster } from '../api/types.js';
import { readStored, writeStored } from '../storage.js';
import { IconButton } from '../ui/buttons.js';
import { Failure, Notice } from '../ui/Notice.js';
import { Empty, Loaded, Loading } from '../ui/states.js';
import { Tabs } from '../ui/Tabs.js';
import { refreshCluster, useCluster } from './cluster.js';
import '../workspace/workspace.css';
import './cluster.css';

const Terminal = lazy(async () => ({ default: (await import('./Terminal.js')).Terminal }));

const NUMBERS = [1, 2, 3, 4];

const without = (number: number, all: number[]) => all.filter((each) => each !== number);

const lowestFree = (taken: number[]) => NUMBERS.find((number) => !taken.includes(number));

/** The terminal last used in this browser, or else a new one: any other may be in use somewhere else. */
function firstToShow(open: number[]): number {
  const last = readStored<number>(ownKey('terminal'));
  return open.find((number) => number === last) ?? lowestFree(open) ?? 1;
}

interface Props {
  /** Shown at the end of the bar. */
  actions?: ReactNode;
  /** Shown above the terminal. */
  notice?: ReactNode;
}

function Open({ cluster, actions, notice }: Props & { cluster: Cluster }): ReactNode {
  // The terminals that this page has joined, with the one on show last.
  const [joined, setJoined] = useState(() => [firstToShow(cluster.terminals)]);
  const shown = joined.at(-1);
  const numbers = NUMBERS.filter((number) => joined.includes(number) || cluster.terminals.includes(number));
  const show = (number: number) => setJoined((all) => [...without(number, all), number]);
  useEffect(() => void writeStored(ownKey('terminal'), shown ?? null), [shown]);

  const change = useMutation({ mutationFn: (action: () => Promise<void>) => action() });
  async function add() {
    const { terminals } = await dataOf(http.GET('/api/v1/cluster'));
    const free = lowestFree([...terminals, ...joined]);
    if (!free) throw new Error(`All ${NUMBERS.length} terminals are open. Close one first.`);
    show(free);
  }
  async function close(number: number) {
    await http.DELETE('/api/v1/cluster/terminals/{number}', { params: { path: { number } } });
    setJoined(joined.length > 1 ? without(number, joined) : without(number, numbers).slice(0, 1));
    await refreshCluster();
  }

  const tabs = numbers.map((number) => ({ id: String(number), title: `Terminal ${number}` }));
  const adding = { disabled: numbers.length === NUMBERS.length, onClick: () => change.mutate(add) };
  const addButton = (
    <button className="button" {...adding}>
      Open a terminal
    </button>
  );
  return (
    <>
      <div className="pane-bar">
        {tabs.length > 0 && (
          <Tabs
            panel="terminal"
            label="Terminals"
            tabs={tabs}
            selected={String(shown ?? numbers[0])}
            onSelect={(id) => show(Number(id))}
          />
        )}
        <IconButton icon={Plus} label="New terminal" {...adding} />
        {shown && (
          <IconButton icon={X} label={`Close terminal ${shown}`} onClick={() => change.mutate(() => close(shown))} />
        )}
        <div className="pane-actions">{actions}</div>
      </div>
      <Failure error={change.error} />
      {cluster.warning && (
        <Notice tone="warn" role="alert">
          {cluster.warning}
        </Notice>
      )}
      {notice}
      <div id="terminal" role="tabpanel" aria-label="Terminal" className="terminal-panel">
        {!shown && <Empty icon={SquareTerminal} title="No terminal is on show" action={addButton} />}
        <Suspense fallback={<Loading />}>
          {joined.toSorted().map((number) => (
            <Terminal key={number} number={number} shown={number === shown} />
          ))}
        </Suspense>
      </div>
    </>
  );
}

/** A pane with the terminals of the learner's cluster. Showing it starts the cluster. */
export function Terminals(props: Props): ReactNode {
  return (
    <section className="pane terminals" aria-label="Terminals">
      <Loaded query={useCluster()}>{(cluster) => <Open cluster={cluster} {...props} />}</Loaded>
    </section>
  );
}
