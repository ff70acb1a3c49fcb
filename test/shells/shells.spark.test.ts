// One short sitting in each of Spark's shells. shells.slow.test.ts has the rest.
import { expect, it } from 'vitest';
import { CTRL_D, useCluster } from './dialogue.js';

const { terminal, savedFacts } = useCluster();

it('has three shells open at once, which share tables and keep their settings', async () => {
  const python = await terminal(
    ['pyspark --master yarn --num-executors 3\n', /version 4[^]*>>> $/],
    ['sc.master, sc.getConf().get("spark.executor.instances")\n', "('yarn', '3')"],
    ['for n in sc.parallelize([1, 2]).map(lambda n: n * 21).collect():\n', /\n\.\.\. $/],
    ['\tprint(n)\n\n', '21\n42\n>>> '],
  );
  await terminal(
    ['spark-shell\n', /\nscala> $/],
    ['case class Item(id: Int,\n', /\n {5}\| $/],
    ['name: String)\n', 'defined class Item'],
    ['sc.getConf.contains("spark.executor.instances")\n', 'res0: Boolean = false'],
    ['sc.parallelize(1 to 2).map(n => Item(n, "x" * n)).toDF.write.saveAsTable("items")\n'],
    [':quit\n', /\$ $/],
  );
  await terminal(['hive\n', /hive> $/], ['select max(name)\n', /\n {4}> $/], ['from items;\n', 'OK\nxx\nTime taken']);
  await python.play([
    ['spark.table("items").count() + n\n', '\n44\n'],
    [CTRL_D, /\$ $/],
  ]);

  const { configurations, typed } = await savedFacts();
  expect(configurations).toContainEqual(
    expect.objectContaining({ 'spark.master': 'yarn', 'spark.executor.instances': '3' }),
  );
  expect(typed.map(({ shell, text }) => `${shell} ${text}`)).toEqual(
    expect.arrayContaining([
      'bash pyspark --master yarn --num-executors 3',
      'pyspark spark.table("items").count() + n',
      'spark-shell case class Item(id: Int,\nname: String)',
      'hive select max(name)\nfrom items;',
    ]),
  );
});
