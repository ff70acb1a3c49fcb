import { beforeAll, describe, expect, it } from 'vitest';
import type { RunResult } from '../../src/engine/types.js';
import { fileInput, useLabs } from '../support/labs.js';

const { run } = useLabs();

const rows = Array.from({ length: 600 }, (_, id) => `${id},${'ABCA'[id % 4]},${id % 50}\n`);
const inputs = [fileInput('hdfs', '/in/part-00000', rows.join(''))];
const jobsOf = ({ run }: RunResult) => run.jobs ?? [];

const READ = 'spark.read.schema("id int, s string, k int").csv("/in")';

/** The code that writes to `out`, the files that it leaves, and what the learner is told. */
const OUTPUTS: [string, number, RegExp][] = [
  ['pairs.reduceByKey(max, 5).saveAsTextFile(out)', 5, /made 5 partitions.*even an empty one, and 3 partitions had no/],
  ['pairs.reduceByKey(max).saveAsTextFile(out)', 2, /2 partitions, one for each split.*shuffle keeps that number/],
  ['pairs.coalesce(9).saveAsTextFile(out)', 2, /each split.*coalesce changed nothing/],
  ['pairs.repartition(3).saveAsTextFile(out)', 3, /repartition dealt the rows out to 3 partitions/],
  ['df.union(df).write.csv(out)', 2, /A union keeps/],
  ['df.where("id < 0").write.csv(out)', 1, /no rows, and even so/],
  [
    'df.groupBy("s").count().write.csv(out)',
    3,
    /20 partitions: the value of.*18 partitions had no rows.*the first always/,
  ],
  ['df.orderBy("s").rdd.saveAsTextFile(out)', 4, /4 partitions by ranges of the sort key/],
  ['df.groupBy("k").count().coalesce(2).write.csv(out)', 2, /coalesce brought the rows together in 2/],
  ['df.limit(5).write.csv(out)', 1, /all rows into 1 partition/],
  ['df.write.option("maxRecordsPerFile", 250).csv(out)', 3, /read as 1 partition.*a new file after 250 rows/],
  ['df.repartition(2).write.partitionBy("s").csv(out)', 6, /dealt.*by s made 3 folders.*2 partitions had rows/],
  ['df.repartition(6, "s").write.bucketBy(2, "k").saveAsTable("t", path=out)', 6, /key hashes.*of the 2 buckets/],
];

describe('why this many files', () => {
  let result: RunResult;
  beforeAll(async () => {
    const code = [
      'spark.conf.set("spark.sql.shuffle.partitions", 20)',
      `pairs, df = sc.textFile("/in").map(lambda line: (line.split(",")[1], 1)), ${READ}`,
      ...OUTPUTS.map(([write], index) => `out = "/user/learner/out${index}"; ${write}`),
    ];
    result = await run({ 'a.py': code.join('\n') }, { inputs });
    expect(result.run.error).toBeNull();
  });

  it.each(OUTPUTS.map((output, index) => [...output, index] as const))('%s', (_, files, why, index) => {
    const place = `/user/learner/out${index}`;
    const job = jobsOf(result).find(({ output }) => output?.place === place);
    const parts = result.written.entries.filter(({ path }) => path.startsWith(`${place}/`) && path.includes('/part-'));
    expect(parts).toHaveLength(files);
    expect(job).toMatchObject({ file: 'a.py', line: index + 3, output: { files } });
    expect(job?.output?.why.join(' ')).toMatch(why);
  });

  it("counts no rows in Python's shuffles, where Spark counts batches", () => {
    expect(jobsOf(result)[0]?.stages).toMatchObject([
      { tasks: 2, steps: ['textFile', 'Python', 'reduceByKey'], read: { rows: 600 }, shuffleWritten: { rows: null } },
      { tasks: 5, parents: [0], shuffleRead: { rows: null }, written: { rows: 3 }, skew: { partitions: 5, empty: 3 } },
    ]);
  });
});

it("gives Scala and SQL their lines, and tells the lab's tasks from the exam's", async () => {
  const scala = [
    'sc.textFile("/in").map(line => (line.split(",")(1), 1)).reduceByKey(_ + _).saveAsTextFile("counts")',
    `val df = ${READ}`,
    'df.join(df.groupBy("s").count(), "s").collect()',
    'df.groupBy("s").count().orderBy("s").write.csv("merged")',
  ];
  const hive = "-- counts\n\ninsert overwrite directory '/user/learner/hive' select id % 3 from range(9) group by 1;";
  const jobs = jobsOf(await run({ 'a.scala': scala.join('\n'), 'b.hql': hive }, { inputs }));

  expect(jobs.map(({ number, description, file, line }) => `${number} ${description} ${file}:${line}`)).toEqual([
    '1 saveAsTextFile a.scala:1',
    '2 collect: broadcasting the small side of a join a.scala:3',
    '3 collect a.scala:3',
    '4 csv: sampling the keys to sort by a.scala:4',
    '5 csv a.scala:4',
    '6 sql b.hql:3',
  ]);
  const [counts, broadcast, joined, , merged, inHive] = jobs;
  expect(counts).toMatchObject({ code: scala[0], plan: null, status: 'succeeded' });
  expect(counts?.stages).toMatchObject([
    { tasks: 2, shortcut: null, shuffleWritten: { rows: 6 } },
    { tasks: 2, shortcut: null, steps: ['reduceByKey', 'saveAsTextFile'], shuffleRead: { rows: 6 } },
  ]);
  expect(broadcast?.stages[1]).toMatchObject({
    tasks: 2,
    shortcut: { kind: 'packed', examTasks: 200 },
    skew: { partitions: 200, empty: 197 },
  });
  expect(joined?.plan).toContain('BroadcastHashJoin');
  expect(merged?.stages).toMatchObject([
    { status: 'skipped' },
    { tasks: 2 },
    { tasks: 2, shortcut: { kind: 'merged', examTasks: 200 } },
  ]);
  expect(merged?.output?.why.join(' ')).toMatch(
    /exam's cluster.*up to 200 partitions by ranges.*the lab used 2 partitions/,
  );
  expect(inHive?.output).toMatchObject({ files: 1, why: [expect.stringContaining('reducer'), expect.anything()] });
});

it('keeps the latest of too many jobs and those that wrote, and shows the one that failed in its cell', async () => {
  const cells = [
    'val one = sc.parallelize(Seq(1), 1)\none.saveAsTextFile("one")',
    'for (_ <- 1 to 45) one.count()\none.map(_ / 0).count()',
  ].map((source) => ({ cell_type: 'code', source }));
  const notebook = JSON.stringify({ nbformat: 4, metadata: { kernelspec: { language: 'scala' } }, cells });
  const jobs = jobsOf(await run({ 'a.ipynb': notebook }));
  expect(jobs.map(({ number }) => number)).toEqual([1, ...Array.from({ length: 39 }, (_, index) => index + 9)]);
  expect(jobs.at(-1)).toMatchObject({ status: 'failed', cell: 2, line: 2, code: 'one.map(_ / 0).count()' });
});

it('watches one job group from a moment on, and records nothing for a run that nobody sees', async () => {
  const code = `val one = sc.parallelize(Seq(1), 1)
sc.setJobGroup("cell", null)
val early = one.count()
Thread.sleep(2)
val watch = sparring.jobs.Jobs.watch(Some("cell"))
val mine = one.collect()
sc.setJobGroup("other", null)
val others = one.count()
println(watch.end().map(job => job("action") -> job("line")))`;
  const { run: unseen } = await run({ 'a.scala': code }, { withoutJobs: true });
  expect(unseen).toMatchObject({ stdout: 'List((collect,Some(6)))\n', jobs: [] });
});
