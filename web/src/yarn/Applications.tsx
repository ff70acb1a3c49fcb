import { Server } from 'lucide-react';
import type { ReactNode } from 'react';
import { dataOf, http } from '../api/client.js';
import type { YarnApplication } from '../api/types.js';
import { count, dateTime, visible } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Empty } from '../ui/states.js';
import { type Column, Table } from '../ui/tables.js';
import { memory, sum } from './usage.js';

const TONES = { RUNNING: 'accent', FINISHED: 'pass', FAILED: 'fail', KILLED: 'warn' };

function Asked({
  asked: { executors, dynamic, maxExecutors, cores, heapMb, containerMb },
}: YarnApplication): ReactNode {
  const most = maxExecutors === null ? 'or more' : `to ${maxExecutors}`;
  return (
    <>
      {dynamic ? `${executors} ${most} executors` : count(executors, 'executor')}
      <p className="muted small">
        Each {count(cores, 'core')} and a heap of {memory(heapMb)}, in {memory(containerMb)}
      </p>
    </>
  );
}

function Granted({ state, asked, containers }: YarnApplication): ReactNode {
  if (state !== 'RUNNING') return <span className="muted">None now</span>;
  if (containers.length === 0) return 'No room: on a real cluster it would wait';
  const { memoryMb, vcores } = sum(containers);
  const executors = containers.length - 1;
  return (
    <>
      {count(executors, 'executor')}
      {executors < asked.executors && ', all that fit'}
      <p className="muted small">
        {memory(memoryMb)} and {count(vcores, 'core')} with its master
      </p>
    </>
  );
}

function Kill({ id, onKilled }: { id: string; onKilled: () => unknown }): ReactNode {
  async function kill() {
    await dataOf(http.DELETE('/api/v1/cluster/yarn/applications/{id}', { params: { path: { id } } }));
    await onKilled();
  }
  return (
    <Confirm button="Kill" className="button small" title="Kill this application?" confirm="Kill it" action={kill}>
      <p>
        The jobs of <code>{id}</code> are cancelled, and its SparkContext stops. Its files stay.
      </p>
    </Confirm>
  );
}

export function Applications({ items, onKilled }: { items: YarnApplication[]; onKilled: () => unknown }): ReactNode {
  if (items.length === 0) {
    return (
      <div className="card">
        <Empty icon={Server} title="No applications">
          Start one in a terminal, as with <code>pyspark --master yarn</code>. YARN never sees a local master, and Run
          and Submit have a lab of their own.
        </Empty>
      </div>
    );
  }
  const columns: Column<YarnApplication>[] = [
    {
      title: 'Application',
      cell: ({ id, name, diagnostics }) => (
        <>
          <strong>{visible(name)}</strong>
          <p className="muted small">{id}</p>
          {diagnostics && <p className="muted small">{visible(diagnostics)}</p>}
        </>
      ),
    },
    { title: 'State', cell: ({ state }) => <span className={`badge ${TONES[state]}`}>{state}</span> },
    { title: 'Queue', cell: ({ queue }) => visible(queue) },
    { title: 'Asked for', cell: Asked },
    { title: 'Granted', cell: Granted },
    { title: 'Started', cell: ({ startedAt }) => dateTime(startedAt), className: 'wide-only' },
    {
      title: 'Actions',
      untitled: true,
      cell: ({ id, state }) => state === 'RUNNING' && <Kill id={id} onKilled={onKilled} />,
    },
  ];
  return <Table label="Applications" columns={columns} items={items} itemKey={({ id }) => id} />;
}
