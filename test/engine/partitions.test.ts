import { expect, it } from 'vitest';
import { mindsPartitions } from '../../src/engine/lab/partitions.js';
import { prepareSources } from '../../src/engine/sources/index.js';

const minds = (name: string, content: string) => mindsPartitions(prepareSources([{ name, content }]).files);

it.each([
  ['a.py', 'df.coalesce(files).write.csv("out")'],
  ['a.py', 'df.\\\n  coalesce(2)'],
  ['a.py', 'spark.conf.set("spark.sql.shuffle.partitions", 200)'],
  ['a.py', 'print(df.rdd.getNumPartitions())'],
  ['a.py', 'df.withColumn("id", monotonically_increasing_id())'],
  ['a.py', 'spark.sql("select * from t distribute\\n by a")'],
  ['a.scala', 'df coalesce n'],
  ['a.scala', 'df.repartition($"status")'],
  ['a.sql', 'SELECT /*+ COALESCE(1) */ * FROM t;'],
  ['a.sql', 'SELECT * FROM t CLUSTER BY a;'],
  ['a.hql', 'SET mapreduce.job.reduces=2;'],
  ['a.sh', 'spark-submit --conf spark.sql.shuffle.partitions=4 job.py'],
])('%s minds its partitions: %s', (name, content) => {
  expect(minds(name, content)).toBe(true);
});

it.each([
  ['a.py', 'df.groupBy("a").count().orderBy("a").write.partitionBy("a").csv("out")'],
  ['a.py', 'df.select(F.coalesce("a", "b"))'],
  ['a.sql', 'SELECT coalesce(a, 0), rank() OVER (PARTITION BY b ORDER BY c) FROM t;'],
])('%s does not: %s', (name, content) => {
  expect(minds(name, content)).toBe(false);
});
