import { beforeAll, describe, expect, it } from 'vitest';
import type { Written } from '../../../src/engine/types.js';
import { grade } from '../../../src/grader/index.js';
import type { OutputRequirement, Place, Row } from '../../../src/grader/types.js';
import { useLabs } from '../../support/labs.js';
import { columns, orderBy, task } from './support.js';

const COLUMNS = 'id long, name string, price double, exact decimal, paid boolean, day date, at timestamp, kind string';
const NAMES = [
  'Hoop 54"',
  '4-PW, AW',
  'Mall ',
  ' lead',
  'a\\b, "c"\\',
  '"quoted"',
  '',
  null,
  'null',
  'é😀',
  '#1',
  'a\\"b',
];
const ROWS = NAMES.map((name, at): Row =>
  at === 3
    ? [at, name, null, null, null, null, null, null]
    : [
        at,
        name,
        59.98 * 10 ** at,
        `${at}.10`,
        at % 2 === 0,
        '2013-07-25',
        '2013-07-25 10:20:30.5',
        at % 2 ? 'a:b' : 'c d',
      ],
);

const SETUP = `
import json
from pyspark.sql import functions as F
rows = json.loads(${JSON.stringify(JSON.stringify(ROWS.map((row) => row.map((cell) => (cell === null ? null : String(cell))))))})
types = dict(id="int", name="string", price="float", exact="decimal(38,18)", paid="boolean", day="date", at="timestamp", kind="string")
df = spark.createDataFrame(rows, ", ".join(f"{name} string" for name in types))
df = df.select([F.col(name).cast(kind) for name, kind in types.items()]).orderBy("id").cache()
df.createOrReplaceTempView("source")
texts = df.rdd.map(lambda row: [str(value) for value in row])
columns = "id int, name string, price float, exact decimal(38,18), paid boolean, day date, at timestamp"
`;

const byKind = { partitionBy: ['kind'] };

/** Each writes to PLACE, which is a path or a table. */
const WRITERS: [string, Place['kind'], Partial<OutputRequirement>, string][] = [
  ['csv', 'hdfs', {}, 'df.write.csv("PLACE")'],
  ['csv_doubled', 'hdfs', { header: true }, `df.write.csv("PLACE", header=True, escape='"', nullValue="NULL")`],
  ['csv_all_quoted', 'hdfs', { delimiter: '|' }, 'df.write.csv("PLACE", sep="|", quoteAll=True)'],
  ['csv_unescaped', 'hdfs', { delimiter: '\t' }, 'df.write.csv("PLACE", sep="\\t", escapeQuotes=False)'],
  ['csv_partitioned', 'hdfs', byKind, 'df.write.partitionBy("kind").csv("PLACE")'],
  ['joined', 'hdfs', {}, 'texts.map(",".join).saveAsTextFile("PLACE")'],
  ['pandas', 'local', { header: true }, 'df.toPandas().to_csv("PLACE", index=False)'],
  ['json', 'hdfs', { format: 'json' }, 'df.write.json("PLACE")'],
  ['avro', 'hdfs', { format: 'avro' }, 'df.write.format("avro").save("PLACE")'],
  ['parquet', 'hdfs', { format: 'parquet', ...byKind }, 'df.write.partitionBy("kind").parquet("PLACE")'],
  ['orc', 'hdfs', { format: 'orc' }, 'df.write.orc("PLACE")'],
  ['null_key', 'hdfs', { format: 'sequence' }, 'texts.map(lambda t: (None, ",".join(t))).saveAsSequenceFile("PLACE")'],
  [
    'id_key',
    'hdfs',
    { format: 'sequence' },
    'texts.map(lambda t: (int(t[0]), ",".join(t[1:]))).saveAsSequenceFile("PLACE")',
  ],
  [
    'saved',
    'hive',
    { format: 'parquet', tableType: 'managed', ...byKind },
    'df.write.partitionBy("kind").saveAsTable("PLACE")',
  ],
  [
    'saved_csv',
    'hive',
    { tableType: 'external' },
    'df.write.format("csv").option("path", "/user/learner/kept").saveAsTable("PLACE")',
  ],
  [
    'hive_text',
    'hive',
    { delimiter: '\x01' },
    'spark.sql("create table PLACE stored as textfile as select * from source")',
  ],
  [
    'hive_orc',
    'hive',
    { format: 'orc', ...byKind },
    `spark.sql("set hive.exec.dynamic.partition.mode=nonstrict")
spark.sql(f"create table PLACE ({columns}) partitioned by (kind string) stored as orc")
spark.sql("insert into PLACE select * from source")`,
  ],
];

const FOLDERS = { hdfs: '/user/learner/', local: '/home/learner/', hive: 'default.' };
const placeOf = (name: string, kind: Place['kind']): Place => ({ kind, path: FOLDERS[kind] + name });

describe('awkward values pass as they are really written', () => {
  const { run } = useLabs();
  let written: Written;

  beforeAll(async () => {
    const code = WRITERS.map(([name, kind, , write]) => write.replaceAll('PLACE', placeOf(name, kind).path));
    const collect = WRITERS.map(([name, kind]) => placeOf(name, kind));
    const result = await run({ 'write.py': [SETUP, ...code].join('\n') }, { collect });
    expect(result.run.error).toBeNull();
    written = result.written;
  });

  it.each(WRITERS)('%s', async (name, kind, more) => {
    const order = kind === 'hive' ? [] : orderBy('id');
    const requirement = task(columns(COLUMNS), { place: placeOf(name, kind), orderBy: order, ...more });
    const checks = await grade(
      { outputs: [{ requirement, rows: ROWS, pitfalls: [] }], paths: [], configuration: {} },
      written,
    );
    expect(checks.filter(({ status }) => status !== 'passed')).toEqual([]);
  });
});
