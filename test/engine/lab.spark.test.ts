import { describe, expect, it } from 'vitest';
import type { LabInput, OutputChunk, RunResult } from '../../src/engine/types.js';
import { fileInput, useLabs, writtenText } from '../support/labs.js';

// Not the shared lab: these tests need a new one, and wreck it.
const { labs, run } = useLabs({ limits: { runSeconds: 280 } });

const inputs: LabInput[] = [
  fileInput('hdfs', '/public/orders/part-00000', '1,CLOSED\n2,OPEN\n3,CLOSED\n'),
  fileInput('hdfs', '/public/notes/part-00000', 'note\n'),
  fileInput('local', '/data/names/part-00000', 'ann\n'),
];

const ordersTable: LabInput = {
  kind: 'hive',
  table: 'shop.orders',
  columns: [
    { name: 'id', type: 'int' },
    { name: 'status', type: 'string' },
  ],
  format: 'text',
  delimiter: ',',
  location: '/public/orders',
};

function printed({ run }: RunResult) {
  expect(run.error).toBeNull();
  return run.stdout.trimEnd().split('\n');
}

const listed = ({ written }: RunResult) => written.entries.map(({ disk, path }) => `${disk}:${path}`).sort();

/** The lab's JVM, by the moment it started. */
const whichLab = async () => printed(await run({ 'a.sh': 'cut -d" " -f22 /proc/$PPID/stat' }));

it('passes its self-test', async () => {
  await labs().ready();
  expect(labs().status()).toEqual({ starting: 0, spare: 1, idle: 0, busy: 0 });
});

it('runs the four languages in order on one HDFS, and streams what they print', async () => {
  const chunks: OutputChunk[] = [];
  const result = await run(
    {
      'a.py':
        'sc.textFile("/public/orders").filter(lambda l: "CLOSED" in l).saveAsTextFile("closed")\nprint(open("/data/names/part-00000").read().strip())',
      'b.scala': 'println(sc.textFile("closed").count())',
      'c.sql': 'SELECT max(_c0) FROM csv.`/user/learner/closed`',
      'd.sh': 'echo "$USER $PWD"; echo oops >&2',
    },
    { inputs, onOutput: (chunk) => chunks.push(chunk) },
  );
  expect(printed(result)).toEqual(['ann', '2', '3', 'learner /home/learner']);
  expect(
    chunks
      .filter(({ stream }) => stream === 'stdout')
      .map(({ text }) => text)
      .join(''),
  ).toBe(result.run.stdout);
  expect(result.run.stderr).toBe('oops\n');
  expect(writtenText(result, '/user/learner/closed')).toBe('1,CLOSED\n3,CLOSED\n');
});

it('behaves as Spark 2.4 did, on two cores', async () => {
  const code = `print(sc.defaultParallelism, *spark.sql("SELECT cast('x' AS int), date_format('2013-07-25', 'YYYYMM'), from_unixtime(0)").first())`;
  expect(printed(await run({ 'a.py': code }))).toEqual(['2 None 201307 1970-01-01 00:00:00']);
});

it('reports the settings of each context that the code builds', async () => {
  const result = await run({
    'a.py': `from pyspark import SparkConf, SparkContext
sc.stop()
sc = SparkContext(conf=SparkConf().setMaster("yarn-client").set("spark.executor.memory", "512m"))
spark.conf.set("spark.sql.shuffle.partitions", 3)
spark.conf.set("spark.executor.memory", "768m")  # too late to count
print(sc.parallelize([1, 2]).sum())`,
  });
  expect(printed(result)).toEqual(['3']);
  const [first, second] = result.written.configurations;
  expect(first).not.toHaveProperty(['spark.executor.memory']);
  expect(second).toMatchObject({
    'spark.master': 'yarn-client',
    'spark.executor.memory': '512m',
    'spark.sql.shuffle.partitions': '3',
  });
});

describe('what was written', () => {
  it('is what changed and what was asked for, even after an error', async () => {
    const script = `hdfs dfs -chmod 600 /public/notes/part-00000; hdfs dfs -setrep 3 /public/notes/part-00000
mkdir out; echo x > out/é; ln -s /etc/passwd out/link; mkfifo out/pipe; truncate -s 900M out/sparse; chmod 0 out; exit 4`;
    const result = await run({ 'a.sh': script }, { inputs, collect: [{ kind: 'local', path: '/data/names' }] });
    expect(result.run).toMatchObject({
      status: 'error',
      error: { file: 'a.sh', message: expect.stringContaining('exit code 4') },
    });
    expect(listed(result)).toEqual([
      'hdfs:/public/notes/part-00000',
      'local:/data/names',
      'local:/data/names/part-00000',
      ...['', '/link', '/pipe', '/sparse', '/é'].map((name) => `local:/home/learner/out${name}`),
    ]);
    const entry = (name: string) => result.written.entries.find(({ path }) => path.endsWith(name));
    expect(entry('notes/part-00000')).toMatchObject({ permissions: '600', replication: 3 });
    expect(writtenText(result, '/home/learner/out', 'local')).toBe('x\n');
    expect([entry('link')?.kind, entry('pipe')?.kind, entry('sparse')?.size]).toEqual(['other', 'other', 900 << 20]);
  });

  it('includes what Python had yet to write when the program ended', async () => {
    const code = `import atexit, gzip, sys, threading, time
plain, packed = open("plain", "w"), gzip.open("packed", "wt")
def write(text): return plain.write(text) + packed.write(text)
threading.Thread(target=lambda: (time.sleep(0.2), write("thread "))).start()
atexit.register(write, "exit")
sys.exit()`;
    const result = await run({ 'a.py': code, 'b.sh': 'gzip -dc < packed > unpacked' });
    expect(result.run).toMatchObject({ status: 'ok', stderr: '' });
    for (const name of ['plain', 'unpacked'])
      expect(writtenText(result, `/home/learner/${name}`, 'local')).toBe('thread exit');
  });

  it('includes new tables, and not an input that was only read', async () => {
    const code = `CREATE TABLE shop.copy (id int) PARTITIONED BY (status string) ROW FORMAT DELIMITED FIELDS TERMINATED BY '|';
INSERT INTO shop.copy PARTITION (status = 'OPEN') SELECT id FROM shop.orders WHERE status = 'OPEN';
CREATE TABLE tabs (id bigint) USING csv OPTIONS (sep '\\t', header true) LOCATION '/user/learner/tabs';
CREATE FUNCTION shout AS 'org.apache.hadoop.hive.ql.udf.generic.GenericUDFUpper';`;
    const result = await run({ 'a.sql': code }, { inputs: [...inputs, ordersTable] });
    const location = '/apps/hive/warehouse/shop.db/copy';
    expect(result.run.error).toBeNull();
    expect(result.written.tables).toMatchObject([
      { name: 'default.tabs', type: 'external', format: 'text', delimiter: '\t', header: true },
      { name: 'shop.copy', type: 'managed', delimiter: '|', location, partitions: [`${location}/status=OPEN`] },
    ]);
    expect(writtenText(result, location)).toBe('2\n');
  });
});

describe('the next run', () => {
  const survey = {
    'survey.sh':
      'hdfs dfs -ls -R / | cut -c1-10,40-; hdfs dfs -cat "/public/*/*"; find ~ /data /tmp /dev/shm -printf "%m %p\\n" | sort; cat /data/names/*; cat /proc/[0-9]*/comm | grep -c sleep || true',
    'survey.sql': 'SHOW DATABASES; SHOW TABLES; SHOW USER FUNCTIONS; SET spark.sql.shuffle.partitions',
    'survey.scala': `println(sys.props.get("left"), java.util.TimeZone.getDefault.getID, java.util.Locale.getDefault)
println(sc.hadoopConfiguration.get("left"), org.apache.hadoop.fs.FileSystem.get(sc.hadoopConfiguration).getWorkingDirectory)`,
    'survey.py': 'import os, pyspark\nprint("left" in globals(), "LEFT" in os.environ, hasattr(pyspark, "left"))',
  };
  const surveyed = async () => printed(await run(survey, { inputs })).map((line) => line.replace(/\d{4}-\S+ \S+/, ''));

  it('finds nothing of the last one', async () => {
    const [lab, before] = [await whichLab(), await surveyed()];
    expect(before).toEqual(expect.arrayContaining(['default', '(None,UTC,en_US)', 'False False False', '1,CLOSED']));
    expect(before.join()).not.toMatch(/shop|tabs|shout/);

    const mess = await run(
      {
        'a.sh': `hdfs dfs -rm -r /public/notes; echo 4,NEW | hdfs dfs -appendToFile - /public/orders/part-00000
hdfs dfs -chmod 700 /public; echo bo >> /data/names/part-00000; touch ~/a /tmp/b /dev/shm/c; chmod 500 /tmp; setsid sleep 200 &`,
        'b.sql': 'CREATE DATABASE left_over; CREATE TABLE t (a int); SET spark.sql.shuffle.partitions = 7',
        'c.scala': `sys.props("left") = "over"; sc.hadoopConfiguration.set("left", "over")
java.util.TimeZone.setDefault(java.util.TimeZone.getTimeZone("Asia/Tokyo")); java.util.Locale.setDefault(java.util.Locale.GERMANY)
org.apache.hadoop.fs.FileSystem.get(sc.hadoopConfiguration).setWorkingDirectory(new org.apache.hadoop.fs.Path("/tmp"))
new Thread(() => while (true) { sys.props("left") = "over"; Thread.sleep(10) }).start()`,
        'd.py': 'import os, pyspark\nleft = os.environ["LEFT"] = pyspark.left = "over"',
      },
      { inputs },
    );
    expect(mess.run.error).toBeNull();
    expect(await surveyed()).toEqual(before);
    expect(await whichLab()).toEqual(lab);
  });

  it('works after a cancelled job, which has stopped', async () => {
    const cancel = new AbortController();
    const code = 'import time\nsc.parallelize([1]).foreach(lambda _: (print("working", flush=True), time.sleep(1000)))';
    const cancelled = run(
      { 'a.py': code },
      { signal: cancel.signal, onOutput: () => cancel.abort(new Error('Enough.')) },
    );
    await expect(cancelled).rejects.toThrow('Enough.');
    expect(printed(await run({ 'a.py': 'print(sc.parallelize([1, 2]).sum())' }))).toEqual(['3']);
  });

  it('is in a new lab after a thread that cannot be stopped', async () => {
    const lab = await whichLab();
    printed(
      await run({
        'a.scala': 'new Thread(() => while (true) java.util.concurrent.locks.LockSupport.parkNanos(1000000)).start()',
      }),
    );
    expect(await whichLab()).not.toEqual(lab);
  });
});

it('keeps the files, and names the limit, when a task runs out of memory', async () => {
  const code = `sc.parallelize(Seq("kept"), 1).saveAsTextFile("first")
sc.parallelize(Seq(1), 1).map(_ => new Array[Long](1 << 30).length).collect()`;
  const result = await run({ 'a.scala': code });
  expect(result.run).toMatchObject({ status: 'memory_limit', error: { file: 'a.scala', line: 2 } });
  expect(writtenText(result, '/user/learner/first')).toBe('kept\n');
});
