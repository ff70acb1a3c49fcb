// A cluster in a real lab, with its store in memory. lasting.slow.test.ts has the server around it.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { noFacts } from '../../src/engine/cluster/facts.js';
import type { ClusterLabs, ClusterStore, InputPlace, Item, LiveCluster } from '../../src/engine/cluster/types.js';
import { startLabs } from '../../src/engine/index.js';
import { fileInput } from '../support/labs.js';
import { until } from '../support/server.js';
import { Screen } from './screen.js';

const blobs = new Map<string, Uint8Array>();
const items = new Map<string, Item>();
const facts = noFacts();
const failures: unknown[] = [];
let isStoreAway = false;

const store: ClusterStore = {
  read: async (digest) => blobs.get(digest)!,
  keep: async (contents) => contents.forEach((bytes, digest) => blobs.set(digest, bytes)),
  isOutage: () => isStoreAway,
  async commit({ put, removed, facts: news }) {
    if (isStoreAway) throw new Error('away');
    for (const { disk, path } of removed) items.delete(`${disk}:${path}`);
    for (const item of put) items.set(`${item.disk}:${item.path}`, item);
    Object.assign(facts, news);
  },
};
const savedText = (key: string) => items.get(key) && Buffer.from(blobs.get(items.get(key)!.digest!)!).toString();

let labs: ClusterLabs;
let cluster: LiveCluster;
let screen: Screen;

function view(terminal?: number, { acks = true, from = undefined as number | undefined } = {}) {
  const shown = new Screen({ input: (data) => viewing.input(data), ack: (position) => acks && viewing.ack(position) });
  const viewing = cluster.view({ terminal, cols: 200, rows: 50, from }, shown.receive);
  return Object.assign(shown, { viewing });
}

async function open() {
  const saved = { items: [...items.values()], facts: structuredClone(facts) };
  const onSaveFailure = (error) => failures.push(error);
  cluster = await labs.openCluster({ owner: 'ann', saved, store, quotaBytes: 5 << 20, onSaveFailure });
  screen = view();
}

const place = (path: string, text: string): InputPlace => ({
  kind: 'hdfs',
  path,
  inputs: [fileInput('hdfs', `${path}/part-00000`, text)],
});

function tablePlace(text: string): InputPlace {
  const location = '/apps/hive/warehouse/shop.db/items';
  const table = { table: 'shop.items', columns: [{ name: 'id', type: 'int' }], delimiter: ',', location };
  const inputs = [
    fileInput('hdfs', `${location}/part-00000`, text),
    { kind: 'hive', format: 'text', ...table } as const,
  ];
  return { kind: 'hive', path: 'shop.items', inputs };
}

beforeAll(async () => {
  labs = await startLabs({ maxLabs: 1, spares: 0, limits: { runSeconds: 280 } });
  await open();
}, 600_000);
afterAll(() => labs.close());

describe('a terminal', () => {
  it('is a real one, with a size and job control', async () => {
    const second = view();
    expect(await second.run('stty size; echo $TERM')).toBe('50 200\nxterm-256color');
    second.viewing.resize({ cols: 300, rows: 20 });
    expect(await second.run('stty size')).toBe('20 300');
    second.type('sh -c "echo sl$((1))eep; exec sleep 600"\r');
    await second.see(/sl1eep/);
    second.type('\x1a');
    await second.see(/Stopped/);
    cluster.closeTerminal(2);
    expect([second.closed?.reason, cluster.terminals]).toEqual(['exited', [1]]);
  });

  it('takes a paste of 2,000 lines whole', async () => {
    const lines = Array.from({ length: 2000 }, (_, at) => `line ${at} ${'é'.repeat(60)}\r`).join('');
    screen.type('cat >pasted\r');
    await screen.see(/cat >pasted\n/);
    screen.type(`${lines}\x04`);
    expect(await screen.run('sort -u pasted | wc -l; rm pasted')).toBe('2000');
  });

  it('comes back with its scrollback, and has one viewer', async () => {
    await screen.run('kept=yes; printf "\\033[6n"; echo earlier');
    const [before, { position }] = [screen, screen];
    screen = view(1);
    expect(before.closed?.reason).toBe('taken');
    expect(screen.text).toContain('earlier\n');
    expect(screen.raw).not.toContain('\x1b[6n');
    screen = view(1, { from: position });
    expect(screen.text).not.toContain('earlier\n');
    expect(await screen.run('echo $kept')).toBe('yes');
  });

  it('lets no program write the clipboard or make a link', async () => {
    const shown = await screen.run(String.raw`printf 'a\033]52;c;aGk=\007b\033]8;;http://x.invalid\033\\c'`);
    expect(shown).toBe('abc');
  });

  it('holds back output that is not drawn, while another goes on', async () => {
    const flooded = view(undefined, { acks: false });
    flooded.type('yes\r');
    await until('the flood', () => flooded.position > 64_000);
    expect(await screen.run('sleep 1; echo fine')).toBe('fine');
    expect(flooded.position).toBeLessThan(150_000);
    cluster.closeTerminal(flooded.number);
  });

  it('is one of four at most', () => {
    expect([view(), view(), view()].map(({ number }) => number)).toEqual([2, 3, 4]);
    expect(() => view()).toThrow('4 terminals are open');
    [2, 3, 4].forEach((number) => cluster.closeTerminal(number));
  });
});

describe('inputs', () => {
  it("replace another problem's without asking, and a learner's work only when told to", async () => {
    await cluster.add([place('/in', 'first'), tablePlace('1\n')], 'stop');
    expect((await cluster.add([place('/in', 'first'), tablePlace('1\n')], 'stop')).laidOut).toEqual([]);
    expect((await cluster.add([place('/in', 'second'), tablePlace('2\n')], 'stop')).laidOut).toHaveLength(2);
    expect(await screen.run('hdfs dfs -cat /in/*; hive -e "select * from shop.items"')).toBe('second2');

    await screen.run('hdfs dfs -touchz /in/mine; hive -e "alter table shop.items add columns (mine int)"');
    const wanted = [place('/in', 'third'), place('/other', 'other'), tablePlace('3\n')];
    expect(await cluster.add(wanted, 'stop')).toEqual({ conflicts: ['/in/mine', 'the table shop.items'], laidOut: [] });
    expect((await cluster.add(wanted, 'skip')).laidOut.map(({ path }) => path)).toEqual(['/other']);
    await cluster.add(wanted, 'replace');
    expect(await screen.run('hdfs dfs -ls -C /in; hive -e "select * from shop.items"')).toBe('/in/part-00000\n3');
  });
});

describe('saving', () => {
  it('says when the quota is reached, and keeps what fits', async () => {
    await screen.run('head -c 6000000 /dev/zero >large; echo small >small');
    await screen.see(/reached its quota of 5 MB, so \/home\/learner\/large is not saved/);
    await cluster.save();
    expect([savedText('local:/home/learner/small'), items.has('local:/home/learner/large')]).toEqual([
      'small\n',
      false,
    ]);
    await screen.run('rm large');
    await cluster.save();
    expect(facts.warning).toBeNull();
  });

  it('catches up after the store was away', async () => {
    isStoreAway = true;
    await screen.run('echo meanwhile >small');
    await expect(cluster.save()).rejects.toThrow('away');
    isStoreAway = false;
    await cluster.save();
    expect(savedText('local:/home/learner/small')).toBe('meanwhile\n');
  });

  it('leaves a run clean, and is left alone by it', async () => {
    const files = [{ name: 'a.sh', content: 'ls; hdfs dfs -test -e /in || echo none' }];
    const { run } = await labs.run({ owner: 'ann', inputs: [], collect: [], files });
    expect(run.stdout).toBe('a.sh\nnone\n');
    expect(await screen.run('echo $kept; cat small')).toBe('yes\nmeanwhile');
  }, 600_000);

  it('brings files, modes, links and tables back in another lab, after the JVM was killed', async () => {
    const csv = Buffer.from('7\n');
    const jdbc = { kind: 'jdbc', table: 'db.t', columns: [{ name: 'n', type: 'int' }], csv, digest: 'seven' } as const;
    await cluster.add([{ kind: 'jdbc', path: 'db.t', inputs: [jdbc] }], 'stop');
    const sql = [
      'create database mine',
      'create table mine.parts (a int) partitioned by (p string) stored as orc',
      "insert into mine.parts partition (p='x y') values (5)",
      'create table mine.native using parquet as select 6 as b',
      'create view mine.seen as select * from mine.parts',
      "create external table mine.gone (a int) location '/gone'",
    ];
    await screen.run(`spark-sql --executor-memory 2g -e "${sql.join(';')}"`);
    await screen.run(
      [
        'mkdir -p "a b/é" shut; echo x >shut/f; chmod 000 shut/f; chmod 500 shut; ln -s /etc/passwd link; mkfifo pipe',
        'hdfs dfs -D dfs.blocksize=1048576 -put small /tmp/f; hdfs dfs -setrep 3 /tmp/f; hdfs dfs -chmod 640 /tmp/f',
        'hdfs dfs -chown bob:staff /tmp/f; hdfs dfs -rm -r -skipTrash /gone; hdfs dfs -mv /other /moved',
      ].join(';'),
    );
    const look = [
      'ls -lR "a b" shut link; hdfs dfs -ls -R /tmp /moved /apps; hdfs dfs -stat %o /tmp/f; hdfs dfs -cat /moved/*',
      'mysql -N -e "select * from db.t"; spark-sql -e "select * from mine.seen, mine.native; show tables in mine"',
    ].join(';');
    const before = await screen.run(look);
    expect(before).toMatch(/1048576\nother.*7.*\n5\tx y\t6\n/s);
    await cluster.save();

    screen.type('kill -9 -1\r');
    expect((await cluster.ended).message).toContain('JVM ended');
    await open();
    expect(await screen.run(look)).toBe(before);
    expect(facts.configurations.some((settings) => settings['spark.executor.memory'] === '2g')).toBe(true);
    expect(failures.map(String).filter((failure) => failure !== 'Error: away')).toEqual([]);
  }, 600_000);
});

describe('limits', () => {
  it('hold for work in the background, with nobody looking', async () => {
    screen.type('(sleep 1; head -c 600M /dev/zero >/dev/shm/a; head -c 600M /dev/zero >/var/lab/b) &\r');
    screen.viewing.leave();
    expect((await cluster.ended).message).toContain('The cluster wrote more than 1 GB');
    expect(savedText('local:/home/learner/small')).toBe('meanwhile\n');
  });

  it('slow a cluster that spins, without disturbing its job, and then stop it', async () => {
    await labs.close();
    items.clear();
    labs = await startLabs({ maxLabs: 1, spares: 0, limits: { runSeconds: 2 } });
    await open();
    screen.type(`echo last >work; sh -c 'while :; do :; done'\r`);
    await screen.see(/quarter of its speed/);
    expect((await cluster.ended).message).toContain('busy for too long');
    expect(screen.text).not.toContain('Stopped');
    expect(savedText('local:/home/learner/work')).toBe('last\n');
  }, 600_000);
});
