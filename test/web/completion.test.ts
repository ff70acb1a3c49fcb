import { CompletionContext } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sourcesFor, type Surroundings } from '../../web/src/editor/completion.js';
import { type Language, LANGUAGES } from '../../web/src/editor/languages.js';
import { membersOf, TYPE_NAMES } from '../../web/src/editor/spark-api/members.js';
import { suggest } from '../../web/src/editor/suggestions/suggest.js';
import type { EarlierCode } from '../../web/src/editor/suggestions/types.js';

const words = {
  paths: ['/data/orders', '/out/totals'],
  columns: ['order_id', 'status', 'price', 'total'],
  tables: { '/data/orders': ['order_id', 'status'], 'shop.items': ['price'] },
};

/** The cursor is at the `¦`, or else at the end. */
function ask(language: Language, code: string, earlier?: EarlierCode[]) {
  const text = code.replace('¦', '');
  return suggest({ language, text, cursor: code.includes('¦') ? code.indexOf('¦') : text.length, words, earlier });
}

const labelsOf = (...question: Parameters<typeof ask>) => ask(...question)?.options.map(({ label }) => label) ?? [];

/** Code, and what it must offer: `-name` must not be there, `^name` comes first, and nothing means no list. */
type Case = [code: string, expected: string];

function check(language: Language, [code, expected]: Case, earlier?: EarlierCode[]) {
  const labels = labelsOf(language, code, earlier);
  if (!expected) return expect(labels).toEqual([]);
  for (const word of expected.split(' ')) {
    if (word.startsWith('-')) expect(labels).not.toContain(word.slice(1));
    else if (word.startsWith('^')) expect(labels[0]).toBe(word.slice(1));
    else expect(labels).toContain(word);
  }
}

const DATAFRAME = 'withColumn write -cast -reduceByKey -abs';
const COLUMN = 'cast isNull -withColumn -abs';
const WRITER = '^mode parquet saveAsTable -abs -add_months -load -select';
const PAIRS = '^reduceByKey map';

const IN_BOTH: Case[] = [
  ['df.write.', WRITER],
  ['df.write.mode("append").option("sep", ",").par', WRITER],
  ['spark.', 'read sql catalog -select'],
  ['spark.read.', 'csv load -save'],
  ['spark.read.format("avro").load("/x").', DATAFRAME],
  ['spark.read\n\n  .json("/x")\n  .', DATAFRAME],
  ['spark.table("t").\n  where("a = \')\'").\n  sel', DATAFRAME],
  ['df.groupBy("a").', '^agg pivot -select'],
  ['df.groupBy("a").pivot("b").sum("c").', DATAFRAME],
  ['df.na.', 'fill drop -select'],
  ['df.na.fill(0).', DATAFRAME],
  ['df.stat.', 'crosstab -select'],
  ['df.schema.', 'fieldNames -select'],
  ['df.select(col("a").', COLUMN],
  ['df.select((col("a") * 2).', COLUMN],
  ['when(col("a") > 1, 0).otherwise(1).', COLUMN],
  ['Window.', 'partitionBy unboundedPreceding -select'],
  ['Window.partitionBy("a").', 'rowsBetween -currentRow -select'],
  ['spark.catalog.', 'listTables -select'],
  ['spark.conf.', '^set -select'],
  ['SparkSession.builder.appName("a").getOrCreate().', 'read'],
  ['sqlContext.read.', 'parquet'],
  ['sc.', 'textFile -read'],
  ['sc.textFile("/x").', '^map saveAsTextFile -reduceByKey -select'],
  ['sc.textFile("/x").map(parse).', '^map reduceByKey'],
  ['sc.textFile("/x").keyBy(f).filter(g).', PAIRS],
  ['sc.textFile("/x").map(f).toDF("a").write.', WRITER],
  ['unknown.withColumn("a", b).', DATAFRAME],
  ['unknown.', ''],
  ['unknown.wi', 'withColumn'],
  ['df.count().', ''],
  ['df.show().wi', ''],
  ['df.limit(1.', ''],
  ['df.select("a").\n', ''],

  ['spark.read.csv("', '^/data/orders -order_id'],
  ['print("/da', '/data/orders'],
  ['print("sta', ''],
  ['df.write.mode("', '^overwrite append -/data/orders'],
  ['df.write.format("¦").save("/x")', 'avro orc -gzip'],
  ['df.write.option("', 'compression sep -inferSchema'],
  ['spark.read.option("', 'inferSchema -compression'],
  ['spark.read.format("jdbc").option("', 'dbtable -sep'],
  ['df.write.option("compression", "', 'gzip zlib'],
  ['df.write.format("avro").option("compression", "', 'deflate -gzip -none'],
  ['spark.read.option("mode", "', 'FAILFAST -overwrite'],
  ['spark.read.option("header", "', 'true'],
  ['spark.read.option("sep", "', ''],
  ['df.join(other, "a", "', 'left_anti -order_id'],
  ['df.join(other, "', 'order_id -left_anti'],
  ['col("a").cast("', 'int date'],
  ['spark.conf.set("', 'spark.sql.shuffle.partitions'],
  ['date_format(col("a"), "', 'yyyy-MM-dd -order_id'],
  ['df.select("a", "', 'order_id total -select'],
  ['df.filter(col("status") == "', ''],
  ['lit("', ''],
  ['spark.table("', 'shop.items -/data/orders'],
  ['spark.table("shop.items").orderBy(desc("', '^price'],
  ['df.toDF("x", "y").withColumnRenamed("x", "z").select("', '^y z -x'],
  ['df.groupBy("a").agg(sum("b").alias("paid")).orderBy("', '^paid'],
  ['spark.read.schema("id INT, cost DECIMAL(9, 2)").csv("/x").select("', '^id cost -DECIMAL'],
  ['df.toDF("x").filter("1 < x', '^x nvl AND'],
  ['df.toDF("x").createOrReplaceTempView("v")\nspark.sql("SELECT * FROM v', 'v shop.items -order_id'],
  ['df.toDF("x").createOrReplaceTempView("v")\nspark.sql("""\nSELECT a.¦\nFROM v a""")', '^x -order_id'],
  ['spark.sql("SELECT price AS p FROM shop.items").select("', '^p'],
];

const CASES: Record<Language, Case[]> = {
  python: [
    ...IN_BOTH,
    ['a = spark.read.orc("/x")\nb = a\nb.', `${DATAFRAME} toPandas -except`],
    ['a = spark.read.orc("/x")\na = a.rdd\na.', '^map -select'],
    ['a = spark.read.orc("/x")\na = a.¦\na = 1', DATAFRAME],
    ['a = (spark.read  # the "orders\n    .orc("/x"))\na.', DATAFRAME],
    ['a = spark.read \\\r\n    .orc("/x")\r\na.', DATAFRAME],
    ['a = spark.read.parquet("/data/orders")\na.', 'status -price'],
    ['a = sc.textFile("/x")\nf(a=spark)\n# a = spark\na.', '^map'],
    ['df["a"].', `${COLUMN} startswith -startsWith`],
    ['a = spark.read.csv("/x").withColumn("n", b)\na.', 'n price -*'],
    ['a = spark\nrdd.map(lambda a: a)\na.', 'read'],
    ['df.status.', COLUMN],
    ['df[df.price > 1].', DATAFRAME],
    ['df[["a", "b"]].', DATAFRAME],
    ['df["', 'order_id'],
    ['from pyspark.sql import functions as F\nF.', 'add_months col -select -nvl -count_if'],
    ['import pyspark.sql.functions as fn\nfn.sum("a").', COLUMN],
    ['from pyspark.sql import (Row,\n  Window as W)\nW.', 'partitionBy'],
    ['from pyspark.sql.functions import col as c\nc("a").', COLUMN],
    ['from pyspark.sql import types as T\nT.', 'StructType -col'],
    ['from pyspark.sql.functions import col, da', 'date_add -spark'],
    ['from pyspark.sql import fu', 'functions -col'],
    ['import os\nos.pa', ''],
    ['from pyspark.sql import HiveContext\nsqlContext = HiveContext(sc)\nsqlContext.', 'read'],
    ['import pandas as pd\npd.read_csv("x").dr', ''],
    ['rdd.map(lambda x: (x[0], 1)).', PAIRS],
    ['sc.textFile("/x").map(lambda line: line.', 'split strip -map'],
    ['sc.textFile("/x").map(lambda line: line.split(",")[1].', 'upper'],
    ['for row in spark.table("shop.items").collect():\n    row.', 'asDict price -status'],
    ['def clean(orders: DataFrame):\n    return orders.', DATAFRAME],
    ['def load(p):\n    return spark.read.json(p)\nload("/x").', DATAFRAME],
    ['up = udf(lambda s: s.upper())\nup("a").', COLUMN],
    ['s = StructType([StructField("id", IntegerType())])\nspark.read.csv("/x", schema=s).', 'id -price'],
    ['df.write.csv("/x", co', '^mode= compression='],
    ['df.write.orc("/x", compression="', 'zlib -gzip'],
    ["df.write.csv('/x', mode='", 'overwrite -FAILFAST'],
    ['df.join(other, how="left", on=["a", "', 'order_id'],
    ['rdd.saveAsTextFile("/x", "', 'org.apache.hadoop.io.compress.GzipCodec'],
    ['my_total = 1\nmy', 'my_total spark'],
    ['# df.', ''],
    ['x = 1  # spark.read.csv("', ''],
    ['"""Notes\ndf.', ''],
    ['x = "#"; df.', DATAFRAME],
  ],
  scala: [
    ...IN_BOTH,
    ['val a = spark.read.orc("/x")\nvar b =\n  a.distinct\nb.', `${DATAFRAME} except -toPandas -order_id`],
    ['$"a".', `${COLUMN} startsWith -startswith`],
    ["df.select('a.", COLUMN],
    ['df("a").', COLUMN],
    ['df.select($"', 'order_id'],
    ["df.select('or", 'order_id -col'],
    ['df.join(other, Seq("', 'order_id'],
    ["val quote = '\"'\ndf.", DATAFRAME],
    ['import org.apache.spark.sql.{functions => F, SaveMode}\nF.', 'add_months -create_map'],
    ['import org.apache.spark.sql.expressions.', 'Window'],
    ['df.write.mode(SaveMode.', 'Overwrite'],
    ['df.as[Order].', DATAFRAME],
    ['Seq((1, "a")).toDF("id", "s").select("', '^id'],
    ['sc.sequenceFile[Int, String]("/x").', PAIRS],
    ['rdd.map(x => (x, 1)).', PAIRS],
    ['rdd.map { case (a, b) =>\n  (b, a)\n}.', PAIRS],
    ['rdd.aggregateByKey(0)(_ + _, _ + _).', PAIRS],
    ['sc.textFile("/x").map(_.split(",")(0).', 'toInt -strip'],
    ['df.rdd.map(r => r.', 'getInt mkString -asDict'],
    ['sc.textFile("/x").map(_.split(",")).filter(f => f(1) != "").map(f => (f(0), f(3).', 'toInt'],
    ['df.collect.', 'foreach -select'],
    ['new SparkConf().', 'setAppName'],
    ['object A {\n  def run(orders: DataFrame) = {\n    val w = orders.write\n    w.', WRITER],
    ['def load(p: String) = {\n  val r = spark.read\n  r.json(p)\n}\nload("/x").', DATAFRAME],
    ['val a: RDD[String] = load()\na.', '^map'],
    ['spark.sql("""\n  |SELECT i.¦\n  |FROM shop.items i""".stripMargin)', '^price -status'],
    ['// df.', ''],
    ['/* a\n df.¦ */', ''],
    ['/* a */ df.', DATAFRAME],
  ],
  sql: [
    ['SELECT date_for', 'date_format nvl order_id FROM -col -countDistinct -count_if'],
    ['SELECT ', ''],
    ['SELECT * FROM s', '^shop.items -order_id -abs'],
    ['SELECT * FROM shop.', '^items'],
    ['SELECT * FROM a, s', '^shop.items'],
    ['SELECT * FROM a ORDER BY b, s', 'status -shop.items'],
    ['INSERT INTO s', '^shop.items'],
    ['SELECT p¦ FROM shop.items', '^price'],
    ['select i.¦ from shop.items as i join parquet.`/data/orders` o', '^price -status'],
    ['SELECT * FROM items i JOIN parquet.`/data/orders` o ON o.', '^order_id -price'],
    ['SELECT items.¦ FROM shop.items WHERE 1', '^price -status'],
    ['SELECT round(sum(i.¦), 2) FROM shop.items i', '^price -status'],
    ['SELECT s.¦ FROM (SELECT *, 1 AS n FROM unknown) s', '^n price -*'],
    ['SELECT x.¦ FROM unknown x', 'order_id price'],
    ['CREATE TEMPORARY VIEW v (a INT, m MAP<INT, INT>) USING csv;\nSELECT v.¦ FROM v', '^a m -INT'],
    ["CREATE TEMP VIEW v USING parquet OPTIONS (path '/data/orders');\nSELECT v.", '^order_id -price'],
    ['CREATE OR REPLACE TEMP VIEW v AS SELECT i.*, 1 AS one FROM items i;\nSELECT v.', '^price one -status'],
    ['CREATE TABLE IF NOT EXISTS t (a INT) PARTITIONED BY (b INT);\nSELECT t.', '^a b'],
    ['CREATE TABLE t (a INT); DROP TABLE IF EXISTS t; SELECT * FROM t', '-t shop.items'],
    ['SELECT * FROM l¦; CREATE TABLE later (a INT)', '-later shop.items'],
    ['WITH a AS (SELECT 1 x), b AS (SELECT x, 2 y FROM a) SELECT b.¦ FROM b', '^x y'],
    ['WITH a AS (SELECT 1 x) SELECT * FROM a', 'a'],
    ['SELECT s.¦ FROM (SELECT price p FROM items) s', '^p -price'],
    ['SELECT * FROM items i WHERE EXISTS (SELECT 1 FROM t WHERE i.', '^price -status'],
    ['CREATE TABLE t USING p', '^parquet -price'],
    ['CREATE TABLE t STORED AS p', 'SEQUENCEFILE -price'],
    ['CREATE TABLE t USING csv OPTIONS (header true, s', 'sep -price'],
    ["CREATE TABLE t USING orc OPTIONS (compression = '", 'zlib -gzip'],
    ["CREATE TABLE t (a INT) LOCATION '", '/out/totals'],
    ['SELECT * FROM json.`/da', '/data/orders'],
    ['SELECT CAST(a AS d', 'DECIMAL -date_add'],
    ['SET spark.sql.sh', 'spark.sql.shuffle.partitions'],
    ["SELECT * FROM t WHERE a = 'st", ''],
    ['-- SELECT da', ''],
  ],
  shell: [
    ['hdfs dfs -ls /da', '/data/orders'],
    ['hd', 'hdfs -abs'],
    ['hive -e "SELECT * FROM s', 'shop.items'],
    ['# hdfs dfs -ls /da', ''],
  ],
};

describe.each(LANGUAGES)('completion in %s', (language) => {
  it.each(CASES[language])('%j offers [%s]', (...each) => check(language, each));

  it('copes with any text, and replaces only what is before the cursor', () => {
    const pieces = CASES[language].flatMap(([code]) => code.replace('¦', '').split(/\b/));
    const texts = fc.array(fc.constantFrom(...pieces, 'constructor', '__proto__'), { maxLength: 25, size: 'max' });
    const property = fc.property(texts, fc.nat(), (parts, place) => {
      const text = parts.join('');
      const cursor = place % (text.length + 1);
      expect(suggest({ language, text, cursor, words, isExplicit: true })?.from ?? 0).toBeLessThanOrEqual(cursor);
    });
    fc.assert(property, { seed: 175, numRuns: 500 });
    expect(() => ask(language, `${'f('.repeat(20_000)}df.`)).not.toThrow();
  });
});

describe('completion', () => {
  const earlier: EarlierCode[] = [
    { language: 'python', code: 'a = df.toDF("x")\na.createOrReplaceTempView("from_python")' },
    { language: 'scala', code: 'val a = sc.textFile("/x")' },
    { language: 'sql', code: 'CREATE TEMP VIEW from_sql AS SELECT 1 AS y' },
  ];

  it.each<[Language, ...Case]>([
    ['python', 'a.', `${DATAFRAME} x`],
    ['scala', 'a.', '^map -select'],
    ['sql', 'SELECT p.¦ FROM from_python p', '^x'],
    ['python', 'spark.table("from_sql").', 'y'],
  ])('knows earlier cells, in %s: %j', (language, ...each) => check(language, each, earlier));

  it.each<[Language, string, object]>([
    ['python', 'df.', { label: 'show', detail: '(n=20, truncate=True, vertical=False)' }],
    ['scala', 'df.', { label: 'show', detail: '([n], [truncate], [vertical])' }],
    ['scala', 'df.', { label: 'orderBy', detail: '(cols…)' }],
    ['scala', '$"a".', { label: 'desc', detail: '' }],
    ['scala', 'df.write.', { label: 'csv', detail: '(path)', doc: 'Writes delimited text.' }],
    ['python', 'from pyspark.sql import functions as F\nco', { label: 'col', apply: 'F.col' }],
    ['python', 'from pyspark.sql import functions as F\nfrom pyspark.sql.functions import *\nco', { apply: undefined }],
  ])('in %s after %j has %j', (language, code, option) => {
    expect(ask(language, code)?.options).toContainEqual(expect.objectContaining({ label: 'col', ...option }));
  });

  it.each<[Language, string, string, string | undefined]>([
    ['python', 'sc.textFile("/user/le', '/user/le', '/user/'],
    ['scala', 'sc.textFile("hdfs://nn:8020/user/¦")', '/user/', '/user/'],
    ['python', 'spark.sql("LOAD DATA INPATH \'/a/b', '/a/b', '/a/'],
    ['python', 'sc.textFile("file:///home/', 'file:///home/', undefined],
    ['shell', 'hdfs dfs -ls /', '/', '/'],
    ['python', 'df.select("o.sta', 'sta', undefined],
  ])('in %s after %j replaces %j, and lists %s', (language, code, replaced, directory) => {
    const found = ask(language, code);
    expect([code.split('¦')[0]!.slice(found?.from), found?.directory]).toEqual([replaced, directory]);
  });

  it.each(['python', 'scala', 'sql'] as const)(
    'has each member once in %s, with a result that it knows',
    (language) => {
      for (const members of TYPE_NAMES.map((type) => membersOf(type, language))) {
        expect(members.filter(({ name }, at) => members.findIndex((each) => each.name === name) < at)).toEqual([]);
        const results = members.flatMap(({ result, item }) => [result ?? 'this', item ?? 'this']);
        expect([...TYPE_NAMES, 'this']).toEqual(expect.arrayContaining(results));
      }
    },
  );
});

describe("the editor's sources", () => {
  async function offered(doc: string, surroundings: Surroundings) {
    const context = new CompletionContext(EditorState.create({ doc }), doc.length, false);
    const results = await Promise.all(sourcesFor('scala', () => surroundings).map((source) => source(context)));
    return results.flatMap((result) => result?.options.map(({ label }) => label) ?? []);
  }

  it("add the cluster's entries to the problem's paths, and do without them when the cluster fails", async () => {
    const entries = [
      { name: 'orders', isDirectory: true },
      { name: 'mine', isDirectory: true },
      { name: 'a.txt', isDirectory: false },
    ];
    const code = 'sc.textFile("/data/m';
    const listDirectory = async (directory: string) => (directory === '/data/' ? entries : []);
    expect(await offered(code, { words, listDirectory })).toEqual([...words.paths, '/data/mine/', '/data/a.txt']);
    expect(await offered(code, { words, listDirectory: () => Promise.reject(new Error('down')) })).toEqual(words.paths);
    expect(await offered(`// ${code}`, { words, listDirectory })).toEqual([]);
  });

  it('read at most 200,000 characters, and skip an earlier cell that would pass that', async () => {
    const filler = ' '.repeat(200_000);
    const earlier = (): EarlierCode[] => [
      { language: 'scala', code: `val a = sc${filler}` },
      { language: 'scala', code: 'val b = sc' },
    ];
    expect(await offered(`${filler}sc.`, {})).toEqual([]);
    expect(await offered('a.', { earlier })).toEqual([]);
    expect(await offered('b.', { earlier })).toContain('textFile');
  });
});
