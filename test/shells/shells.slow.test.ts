// The programs of a live cluster, through real pseudo-terminals in one lab.
import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { InputPlace } from '../../src/engine/cluster/types.js';
import { fileInput } from '../support/labs.js';
import { bracketed, CTRL_C, CTRL_D, CTRL_Z, type Step, UP, useCluster } from './dialogue.js';

function mysqlTable(csv: string): InputPlace {
  const columns = Object.entries({ id: 'int', name: 'string', price: 'float', sold: 'timestamp' });
  const table = { table: 'shop.items', columns: columns.map(([name, type]) => ({ name, type })) };
  const { bytes, digest } = fileInput('local', '', csv);
  return { kind: 'jdbc', path: table.table, inputs: [{ kind: 'jdbc', ...table, csv: bytes, digest }] };
}

const { terminal, savedFacts, cluster } = useCluster([
  { kind: 'hdfs', path: '/public/words', inputs: [fileInput('hdfs', '/public/words/part-00000', 'a b\nb c\n')] },
  mysqlTable('1,"cap",250,2014-01-01 00:00:00\n20,,9.5,2014-01-02 00:00:00\n'),
]);

const BASH = /\$ $/;
const file = (name: string, text: string): Step => [`cat >${name} <<'EOF'\n${text}\nEOF\n`, BASH];
const lines = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('');

const PYTHON_PASTE = `def total():\n\tn = 0\n\n${lines(200, (at) => `\tn +=\t${at}\t# ${'x'.repeat(40)}`)}\treturn n
print("sum", total(), len("a\tb"))\n`;
const SCALA_PASTE = `def total = {\n\tvar n = 0\n\n\n${lines(200, (at) => `\tn +=\t${at}\t// ${'x'.repeat(40)}`)}\tn\n}
println("sum " + total + " " + "a\tb".length)\n`;
const SQL_PASTE = `select 0\n${lines(200, (at) => `\t+\t${at}\t-- it's; ${'x'.repeat(40)}`)}, length('a;\tb');\n`;

const DIALOGUES: Record<string, Step[]> = {
  'Bash keeps history, and completes HDFS paths': [
    ['echo $((6 * 7))\n', '\n42\n'],
    [`${UP}\n`, '\n42\n'],
    ['cat ~/.bash_history\n', '\necho $((6 * 7))\n'],
    ['hdfs dfs -cat /pub\t', /\/public\/$/],
    ['w\t', /ords\/$/],
    ['p\t', /art-00000 $/],
    ['\n', 'a b\nb c\n'],
    ['gedit x\n', 'gedit is not installed'],
    ['python3\n', />>> $/],
    ['from pyspark.sql import SparkSession\n'],
    ['SparkSession.builder.getOrCreate().range(42).rdd.count()\nexit()\n', /\n42\n[^]*\$ $/],
    [bracketed(`cat >tabs <<'EOF'\n\t\ta\tb\t\tc\nEOF\ncat -T tabs`), /\n\^I\^Ia\^Ib\^I\^Ic\n.*\$ $/],
  ],
  'pyspark edits lines': [
    ['pyspark\n"typed " + "ahead"\n', /'typed ahead'\n>>> $/],
    ['spark.createDataF\t', /createDataFrame$/],
    ['([(1,)]).count()\n', '\n1\n'],
    [`${UP} + 1\n`, '\n2\n'],
    ['if True:\n', /\.\.\. $/],
    [CTRL_C, /KeyboardInterrupt\n>>> $/],
    ['help(len)\n', 'Return the number of items'],
    ['input("name? ")\n', /name\? $/],
    ['ann\n', "'ann'"],
    [PYTHON_PASTE, /sum 19900 3\n>>> $/],
    [bracketed(PYTHON_PASTE), /sum 19900 3\n>>> $/],
    ['exit(3)\necho code $?\n', /code 3\n.*\$ $/],
    [`pyspark\n${UP}\n`, BASH],
  ],
  'pyspark runs as a file does': [
    file('helper.py', 'def double(n): return 2 * n'),
    ['pyspark --py-files helper.py --master local --conf spark.sql.shuffle.partitions=7\n', />>> $/],
    ['import helper; sc.parallelize([4]).map(helper.double).glom().collect()\n', '[[8]]'],
    ['spark.range(0, 9, 1, 2).selectExpr("id % 3").distinct().rdd.getNumPartitions()\n', '\n7\n'],
    ['spark.range(1).map(lambda row: row.id).collect()\n', /Notice: .*df\.rdd\.map[^]*\[0\]/],
    [
      'sc.parallelize([1]).map(lambda n: n / 0).count()\n',
      /\(most recent call last\):\n.*\n.*<lambda>\nZeroDivisionError.*\n>>> $/,
    ],
    ['spark.read.csv("/none")\n', /last\):\n.*\n.*does not exist.*\n>>> $/],
    ['print "a"\n', 'SyntaxError: Missing parentheses'],
    ['sc.stop(); from pyspark import SparkConf\n'],
    ['sc = SparkContext(conf=SparkConf().setAppName("mine")); sc.appName, sc.master\n', "('mine', 'local')"],
    ['SQLContext(sc).createDataFrame(sc.parallelize([(1, 2)])).count()\n', '\n1\n'],
  ],
  'spark-shell edits lines': [
    file('load.scala', 'val loaded = Seq(1, 2)\n  .sum'),
    ['spark-shell\n1 + 1\n', /res0: Int = 2\n\nscala> $/],
    ['val pairs = sc.textFile("/public/words").map((_, 1))\n', 'pairs: org.apache.spark.rdd.RDD[(String, Int)] ='],
    ['pai\t', /pairs$/],
    ['.reduceByKeyL\t', /reduceByKeyLocally$/],
    ['(_ + _).size\n', 'res1: Int = 2'],
    ['.toString\n', 'res2: String = 2'],
    ['import org.apache.spark.stor\t', /storage$/],
    ['.StorageLevel\n', 'import org.apache.spark.storage.StorageLevel\n\n'],
    [':load load.scala\n', 'loaded: Int = 3'],
    [`:paste\nval pasted = "a"\n  .length\n${CTRL_D}`, 'pasted: Int = 1'],
    [':type pairs.count\n', '\nLong\n'],
    [':sh echo $((6 * 7))\n', '\n42\n'],
    [':help\n', ':paste [FILE]'],
    ['Seq(1,\n'],
    ['\n'],
    ['\n', 'two blank lines'],
    ['val chain = "abc"\n  .drop(1)\n  .length\n', 'chain: Int = 2'],
    [SCALA_PASTE, /sum 19900 3\n\nscala> $/],
    [bracketed(SCALA_PASTE), /sum 19900 3\n\nscala> $/],
    ['System.exit(3)\necho code $?\n', /code 3\n.*\$ $/],
    [`spark-shell -i load.scala\n${CTRL_D}`, /loaded: Int = 3[^]*\$ $/],
  ],
  'spark-shell runs as a file does': [
    ['spark-shell --master yarn --executor-memory 2g\n', /scala> $/],
    ['var n = 1; lazy val late = n; def plus(m: Int) = m + n\n', 'n: Int = 1\nlate: Int = <lazy>\nplus: (m: Int)Int'],
    ['n = 10\n'],
    ['val n = "hidden"\n'],
    ['case class Item(id: Int)\n'],
    ['implicit val byId: Ordering[Item] = Ordering.by(-_.id)\n'],
    ['sc.parallelize(1 to 3).map(m => Item(plus(m))).takeOrdered(2)\n', ': Array[Item] = Array(Item(13), Item(12))'],
    ['Seq(Item(1)).toDS.map(item => Item(item.id + n.length)).first\n', 'Item = Item(7)'],
    ['spark.range(2).toDF.map(row => (1, 1)).reduceByKey(_ + _).first\n', /Notice: An RDD from df.map[^]*= \(1,2\)/],
    ['"a\\001b".length\n', 'Int = 3'],
    ['val twice = udf((id: Long) => Item(id.toInt * 2).id); val seen = sc.longAccumulator\n'],
    ['spark.range(3).select(twice($"id")).as[Int].foreach(seen.add(_)); seen.value\n', 'Long = 6'],
    ['Seq(6).par.foreach(n => println(spark.range(n * 7).count))\n', '\n42\n'],
    ['spark.read.jdbc("jdbc:mysql://any/shop", "items", new java.util.Properties).count\n', 'Long = 2'],
    ['"é€".length\n', 'Int = 2'],
    ['missing + 1\n', /\n<console>:1: error: not found: value missing\n.*\n\nscala> $/],
    ['sc.parallelize(0 to 1).map(1 / _).count\n', /\n<console>:1: ArithmeticException: \/ by zero\n.*\n\nscala> $/],
    ['import org.apache.spark.{SparkConf, SparkContext}; sc.stop()\n'],
    ['val sc = new SparkContext(new SparkConf().setAppName(if (n.isEmpty) "" else "mine"))\n'],
    ['(sc.appName, sc.getConf.get("spark.executor.memory"), sc.parallelize(1 to 3).sum)\n', '= (mine,2g,6.0)'],
    ['spark.stop(); import org.apache.spark.sql.SparkSession\n'],
    ['SparkSession.builder.appName("again").getOrCreate().sparkContext.appName\n', 'String = again'],
  ],
  'hive and spark-sql go on after an error': [
    ['hive --hivevar n=5\n', /hive> $/],
    ['create database sales; set hive.cli.print.current.db=true; use sales;\n', /hive \(sales\)> $/],
    ['select * from none; select ${hivevar:n} + 1;\n', /FAILED: .*`none`[^]*OK\n6\nTime taken: .* Fetched: 1 row/],
    ['create temporary table brief (id int); create table figures (id int);\n'],
    ['describe fig\t', /figures$/],
    [';\n', /id\s+int/],
    ['dfs -ls /public;\n', '/public/words'],
    [SQL_PASTE, '\n19900\t4\n'],
    ['exit;\nspark-sql --database sales\n', /spark-sql> $/],
    ['show tables\n', /\n {9}> $/],
    [';\n', /\n(sales\t)?figures.*\nTime taken: .* Fetched 1 row/],
    [bracketed(SQL_PASTE), '\n19900\t4\n'],
    [CTRL_D, BASH],
  ],
  'mysql draws boxes': [
    ['mysql -u any -p\n', /Enter password: $/],
    ['secret\n', /^\nWelcome[^]*mysql> $/],
    ['show tables;\n', 'ERROR 1046 (3D000): No database selected'],
    ['use shop\n', 'Database changed'],
    ['show tables;\n', '| Tables_in_shop |\n+----------------+\n| items          |'],
    ['describe items;\n', /\| id +\| int\(11\) [^]*varchar\(255\)[^]*\| float [^]*\| datetime /],
    ['select id, name, price\n', /\n {4}-> $/],
    ['from items;\n', '|  1 | cap  |   250 |\n| 20 | NULL |   9.5 |\n+----+------+-------+\n2 rows in set'],
    ['select sold from items limit 1\\G\n', '* 1. row ***************************\nsold: 2014-01-01 00:00:00'],
    ['select * from none;\n', "ERROR 1146 (42S02): Table 'shop.none' doesn't exist"],
    ['delete from items;\n', 'ERROR 1142'],
    ['quit\n', /Bye\n.*\$ $/],
    ['mysql shop -e "select max(id) m from items; desc items" | cat\n', /\nm\n20\nField\t.*\nid\tint\(11\)/],
  ],
  'spark-submit sees a module that has changed': [
    file('job.py', 'import part\nprint("got", sc.parallelize([1]).map(part.f).first())'),
    ['pyspark\nsc.parallelize([1]).count()\n', /\n1\n>>> $/],
    [CTRL_Z, BASH],
    ['echo "def f(n): return n + 1" >part.py; spark-submit --py-files part.py job.py\n', 'got 2'],
    ['echo "def f(n): return n + 20" >part.py; spark-submit --py-files part.py job.py\n', 'got 21'],
    [`echo 'println("got " + sc.parallelize(1 to 3).map(_ * 2).sum)' | spark-shell\n`, 'got 12.0'],
  ],
};

it.each(Object.entries(DIALOGUES))('%s', async (_, steps) => {
  const typist = await terminal();
  // What Tab adds, or a program's own question, is followed by no prompt.
  for (const [keys, shown] of steps) await typist.type(keys, shown, { isBusy: /\t$|^input/.test(keys) });
  // eslint-disable-next-line no-control-regex
  expect(typist.raw).not.toMatch(/\x1b\[[0-9>]*[nc]|\n\s+at [\w.$]+\(/);
});

/** Each is shown to have begun, and would then run for hours. */
const ENDLESS: [shell: string, keep: string, endless: string, kept: string][] = [
  [
    'pyspark',
    'n = 6',
    'import time; sc.parallelize([1, 2]).foreach(lambda n: (n == 1 and print("be" + "gun", flush=True), time.sleep(9999)))',
    'sc.parallelize([n] * 7).sum()',
  ],
  [
    'pyspark',
    'n = 6',
    'print("be" + "gun"); spark.range(1 << 50).selectExpr("sum(id)").show()',
    'sc.range(n * 7).count()',
  ],
  [
    'spark-shell',
    'val n = 6',
    'sc.parallelize(1 to 2).foreach { m => if (m == 1) println("be" + "gun"); while (true) {} }',
    'sc.range(0, n * 7).count',
  ],
  ['spark-shell', 'val n = 6', 'println("be" + "gun"); while (true) {}', 'n * 7'],
  [
    'hive',
    'set n=6;',
    `select 'be' || 'gun'; select sum(id) from range(${2 ** 50});`,
    'select ${n} * 7 from range(1);',
  ],
];

describe('Ctrl-C', () => {
  it.each(ENDLESS)('in %s after %s cancels %s', async (shell, keep, endless, kept) => {
    const typist = await terminal([`${shell}\n`], [`${keep}\n`]);
    await typist.type(`${endless}\n`, 'begun', { isBusy: true });
    await typist.type(CTRL_C, /(KeyboardInterrupt|Cancelled\.|\^C)\n*(>>>|scala>|hive>) $/);
    await typist.type(`${kept}\n`, /\b42\n/);
  });

  it('stops spark-submit and hdfs dfs, and frees the cores', async () => {
    const typist = await terminal(file('spin.py', ENDLESS[0]![2]));
    await typist.type('spark-submit spin.py\n', 'begun', { isBusy: true });
    await typist.type(CTRL_C, BASH);
    await typist.type('hdfs dfs -tail -f /public/words/part-00000\n', 'b c', { isBusy: true });
    await typist.type(CTRL_C, BASH);
    await typist.type('spark-sql -e "select count(*) from range(42)"\n', '\n42\n');
  });

  it('is not needed when the terminal is closed', async () => {
    const typist = await terminal(['pyspark\n']);
    await typist.type(`${ENDLESS[0]![2]}\n`, 'begun', { isBusy: true });
    cluster().closeTerminal(1);
    await terminal(['spark-sql -e "select count(*) from range(42)"\n', '\n42\n']);
  });

  it("leaves another shell's job alone", async () => {
    const wait = 'while (!new java.io.File("/tmp/go").exists) Thread.sleep(20)';
    const patient = await terminal(['spark-shell\n']);
    await patient.type(`sc.parallelize(1 to 1, 1).map { _ => println("be" + "gun"); ${wait}; 42 }.first\n`, 'begun', {
      isBusy: true,
    });
    const hasty = await terminal(['pyspark\n']);
    await hasty.type(`${ENDLESS[0]![2]}\n`, 'begun', { isBusy: true });
    await hasty.play([[CTRL_C], ['spark.stop(); exit()\n', BASH]]);
    await Promise.all([patient.type('', 'Int = 42'), hasty.type('touch /tmp/go\n')]);
    expect(patient.raw.match(/begun/g)).toHaveLength(1);
  });
});

it.each([
  ['pyspark', 'n = 6'],
  ['spark-shell', 'val n = 6'],
])('%s is suspended by Ctrl-Z, and comes back', async (shell, keep) => {
  const typist = await terminal([`${shell}\n`], [`${keep}\n`]);
  await typist.type('n * ', 'n * ', { isBusy: true });
  await typist.play([
    [CTRL_Z, /Stopped[^]*\$ $/],
    ['echo $((1 + 1))\n', '\n2\n'],
  ]);
  await typist.type('fg\n', /> n \* $/, { isBusy: true });
  await typist.type('7\n', /\b42\n/);
});

it('keeps the views, settings and cache of two shells apart, and shares their tables', async () => {
  const first = await terminal(
    ['pyspark --conf spark.sql.shuffle.partitions=3\n'],
    ['sc._jsc.hadoopConfiguration().set("mapreduce.output.fileoutputformat.compress", "true")\n'],
    ['sc._jsc.hadoopConfiguration().set("dfs.blocksize", "2097152"); sc.range(1).saveAsTextFile("small")\n'],
    ['spark.range(2).write.saveAsTable("shared"); spark.range(1).createTempView("mine")\n'],
    ['spark.range(2).write.parquet("kept"); spark.read.parquet("kept").cache().count()\n', '\n2\n'],
    ['spark.table("shared").count()\n', '\n2\n'],
  );
  const second = await terminal(
    ['spark-shell\n'],
    ['spark.catalog.tableExists("mine")\n', 'Boolean = false'],
    ['spark.range(3).write.mode("append").saveAsTable("shared")\n'],
    ['spark.range(3).write.mode("append").parquet("kept"); spark.read.parquet("kept").count\n', 'Long = 5'],
    ['spark.range(1000).selectExpr("-id % 999 AS n").distinct.write.csv("many")\n'],
    [':sh hdfs dfs -ls many | grep -c "[.]csv$"\n', /\n19\d\n|\n200\n/],
    ['sc.range(0, 1).saveAsTextFile("usual")\n'],
    [':sh hdfs dfs -stat "%o %n" {small,usual}/*0*1*\n', '\n2097152 part-00001.deflate\n134217728 part-00001\n'],
  );
  await first.type('spark.table("shared").count()\n', '\n5\n');
  await second.play([[CTRL_Z], ['kill -9 %1\n']]);
  await first.type('spark.table("mine").count()\n', '\n1\n');
});

it.runIf(existsSync('/usr/bin/less') && existsSync('/usr/bin/vi'))('pages and edits', async () => {
  const typist = await terminal();
  await typist.type('seq 500 | less\n', /\n49\n:$/, { isBusy: true });
  await typist.type('q', BASH);
  await typist.type('vi note\n', /~ *\n?~/, { isBusy: true });
  await typist.type('ihello\x1b:wq\n', BASH);
  await typist.play([['cat note\n', '\nhello\n'], ['pyspark\n']]);
  await typist.type('help(SparkSession)\n', /class SparkSession[^]*:$/, { isBusy: true });
  await typist.type('q', />>> $/);
});

it('reports the settings of every shell and spark-submit', async () => {
  await terminal(
    ['hive --conf spark.yarn.queue=unused\nexit;\n', BASH],
    ['echo "sc.version" >version.py; spark-submit --executor-cores 5 version.py\n'],
    ['pyspark --name both\nspark.conf.set("spark.sql.shuffle.partitions", 33)\n'],
    ['spark.conf.set("spark.sql.shuffle.partitions", 34); spark.conf.set("spark.executor.memory", "9g"); 1\n', '\n1\n'],
  );
  const { configurations } = await savedFacts();
  for (const settings of [
    { 'spark.yarn.queue': 'unused' },
    { 'spark.executor.cores': '5', 'spark.app.name': 'version.py' },
    { 'spark.app.name': 'both', 'spark.sql.shuffle.partitions': '33' },
    { 'spark.app.name': 'both', 'spark.sql.shuffle.partitions': '34' },
  ]) {
    expect(configurations).toContainEqual(expect.objectContaining(settings));
  }
  expect(configurations).not.toContainEqual(expect.objectContaining({ 'spark.executor.memory': '9g' }));
});

it('replaces a MySQL table under an open session', async () => {
  const typist = await terminal(['mysql shop\nselect max(id) from items;\n', / 20 \|[^]*mysql> $/]);
  await cluster().add([mysqlTable('77,"hat",1,2014-01-01 00:00:00\n')], 'replace');
  await typist.type('select max(id) from items;\n', ' 77 |');
});
