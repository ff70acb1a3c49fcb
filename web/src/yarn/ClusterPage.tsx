import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import type { Yarn } from '../api/types.js';
import { Facts } from '../exams/parts.js';
import { listed } from '../format.js';
import { Meter } from '../ui/Meter.js';
import { Notice } from '../ui/Notice.js';
import { Page } from '../ui/Page.js';
import { Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/tables.js';
import { Applications } from './Applications.js';
import { containersOf, memory, sum } from './usage.js';

const REFRESH_MS = 3000;

const MEANINGS: Record<string, string> = {
  'yarn.nodemanager.resource.memory-mb': 'Memory of a node, in MiB',
  'yarn.nodemanager.resource.cpu-vcores': 'Cores of a node',
  'yarn.scheduler.minimum-allocation-mb': 'Smallest container, in MiB. Others are rounded up to a multiple',
  'yarn.scheduler.maximum-allocation-mb': 'Largest container, in MiB: heap and overhead together',
  'yarn.scheduler.maximum-allocation-vcores': 'Most cores in a container',
  'dfs.blocksize': 'An HDFS block, in bytes',
};

const SETTINGS: Column<Yarn['settings'][number]>[] = [
  {
    title: 'Setting',
    cell: ({ name }) => (
      <>
        {MEANINGS[name]}
        <p className="muted small">{name}</p>
      </>
    ),
  },
  { title: 'Value', cell: ({ value }) => <strong>{value}</strong>, className: 'right' },
];

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="stack tight">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function Used({ used, of, show = String }: { used: number; of: number; show?: (amount: number) => string }): ReactNode {
  return (
    <>
      {show(used)} of {show(of)}
      <Meter share={Math.min(used / of, 1)} tone="accent" />
    </>
  );
}

function Nodes({ nodes, applications }: Yarn): ReactNode {
  const rows = nodes.map((node) => {
    const containers = containersOf(applications).filter((container) => container.node === node.name);
    return { ...node, containers: containers.length, used: sum(containers) };
  });
  const columns: Column<(typeof rows)[number]>[] = [
    { title: 'Node', cell: ({ name }) => name },
    { title: 'Containers', cell: ({ containers }) => containers },
    { title: 'Memory', cell: ({ used, memoryMb }) => <Used used={used.memoryMb} of={memoryMb} show={memory} /> },
    { title: 'Cores', cell: ({ used, vcores }) => <Used used={used.vcores} of={vcores} /> },
  ];
  return <Table label="Nodes" columns={columns} items={rows} itemKey={({ name }) => name} />;
}

function Queues({ nodes, queues, applications }: Yarn): ReactNode {
  const usedBy = (name: string) => sum(containersOf(applications.filter(({ queue }) => queue === name))).memoryMb;
  const columns: Column<(typeof queues)[number]>[] = [
    { title: 'Queue', cell: ({ name }) => name },
    { title: 'Share', cell: ({ capacity }) => `${capacity}%` },
    {
      title: 'Memory',
      cell: ({ name, capacity }) => (
        <Used used={usedBy(name)} of={(sum(nodes).memoryMb * capacity) / 100} show={memory} />
      ),
    },
  ];
  return <Table label="Queues" columns={columns} items={queues} itemKey={({ name }) => name} />;
}

function Totals({ nodes, applications }: Yarn): ReactNode {
  const containers = containersOf(applications);
  const [used, total] = [sum(containers), sum(nodes)];
  const facts = {
    'Active nodes': nodes.length,
    'Memory in use': `${memory(used.memoryMb)} of ${memory(total.memoryMb)}`,
    'Cores in use': `${used.vcores} of ${total.vcores}`,
    Containers: containers.length,
    'Applications running': applications.filter(({ state }) => state === 'RUNNING').length,
  };
  return (
    <div className="card">
      <Facts facts={facts} />
    </div>
  );
}

/** In the manner of YARN's resource manager. */
export function ClusterPage(): ReactNode {
  const query = api.useQuery('get', '/api/v1/cluster/yarn', {}, { refetchInterval: REFRESH_MS });
  return (
    <Page title="Cluster" lead="What YARN's resource manager would show. Look here before you size a job.">
      <Notice>
        These figures are for practising on. No YARN runs here: whatever you ask for, the work runs on one machine, on
        two cores. Where a problem gives its own number of nodes, use that.
      </Notice>
      <Loaded query={query}>
        {(yarn) => (
          <>
            <Totals {...yarn} />
            <Section title="Your applications">
              <Applications items={yarn.applications} onKilled={query.refetch} />
            </Section>
            <div className="columns wide">
              <Section title="Limits">
                <Table label="Limits" columns={SETTINGS} items={yarn.settings} itemKey={({ name }) => name} />
                <p className="muted small">
                  From {listed([...new Set(yarn.settings.map(({ file }) => file))])} in /etc/hadoop/conf.
                </p>
              </Section>
              <div className="stack">
                <Section title="Nodes">
                  <Nodes {...yarn} />
                </Section>
                <Section title="Queues">
                  <Queues {...yarn} />
                  <p className="muted small">A queue may borrow what the others leave idle.</p>
                </Section>
              </div>
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}
