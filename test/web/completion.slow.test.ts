import { describe, expect, it } from 'vitest';
import * as choices from '../../web/src/editor/spark-api/choices.js';
import { membersOf, TYPE_NAMES, type TypeName } from '../../web/src/editor/spark-api/members.js';
import { useLabs } from '../support/labs.js';

/** A real value of each type, in Python and in Scala. One text serves both. */
const SAMPLES: Record<Exclude<TypeName, 'sqlFunctions'>, string | [python: string, scala: string]> = {
  DataFrame: 'df',
  Column: ['df.id', 'df("id")'],
  GroupedData: 'df.groupBy("id")',
  DataFrameNaFunctions: 'df.na',
  DataFrameStatFunctions: 'df.stat',
  Window: 'Window',
  WindowSpec: 'Window.orderBy("id")',
  Row: 'df.first()',
  SparkSession: 'spark',
  SQLContext: 'sqlContext',
  Builder: ['pyspark.sql.SparkSession.builder', 'org.apache.spark.sql.SparkSession.builder()'],
  SessionClass: ['pyspark.sql.SparkSession', 'org.apache.spark.sql.SparkSession'],
  DataFrameReader: 'spark.read',
  DataFrameWriter: 'df.write',
  Catalog: 'spark.catalog',
  RuntimeConfig: 'spark.conf',
  SparkConf: ['sc.getConf()', 'sc.getConf'],
  UDFRegistration: 'spark.udf',
  UserDefinedFunction: ['pyspark.sql.functions.udf(str)', 'udf((n: Int) => n)'],
  SparkContext: 'sc',
  RDD: ['sc.parallelize([1])', 'sc.parallelize(Seq(1))'],
  PairRDD: ['sc.parallelize([(1, 1)])', 'sc.parallelize(Seq((1, 1)))'],
  Broadcast: 'sc.broadcast(1)',
  Accumulator: ['sc.accumulator(0)', 'sc.longAccumulator'],
  functions: ['pyspark.sql.functions', 'org.apache.spark.sql.functions'],
  globals: ['SimpleNamespace(spark=spark, sc=sc, sqlContext=sqlContext)', ''],
  org: ['None', 'org'],
  apache: ['None', 'org.apache'],
  sparkPackage: ['pyspark', 'org.apache.spark'],
  sqlPackage: ['pyspark.sql', 'org.apache.spark.sql'],
  windowPackage: ['pyspark.sql.window', 'org.apache.spark.sql.expressions'],
  SaveMode: ['None', 'org.apache.spark.sql.SaveMode'],
  types: ['pyspark.sql.types', 'org.apache.spark.sql.types'],
  StructType: 'df.schema',
  StructField: ['df.schema[0]', 'df.schema(0)'],
  String: '"text"',
  List: ['[1]', 'Seq(1)'],
};

const TYPES = TYPE_NAMES.filter((type) => type !== 'sqlFunctions');
const sampleOf = (type: keyof typeof SAMPLES, language: 0 | 1) => [SAMPLES[type]].flat().at(-language)!;

/** Each check is also given something that must fail it, which is all that may be printed. */
const PYTHON = `
import inspect, json, pyspark.sql.functions
from types import SimpleNamespace
from pyspark.sql import Window
from sparring.habits.newer_api import _is_newer
from sparring.habits.older_api import RENAMED_PARAMETERS

df = spark.range(2).toDF("id")

def check(owner, members):
    for name, keywords in json.loads(members):
        if not hasattr(owner, name):
            print("missing", name)
            continue
        # The documentation, with its version, may be on a base class.
        found = [vars(each).get(name) for each in (owner, *type(owner).__mro__) if hasattr(each, "__dict__")]
        if any(_is_newer(name, each) for each in found):
            print("newer", name)
        for keyword in set(keywords) - set(RENAMED_PARAMETERS.get(name, [])):
            method = getattr(owner, name)
            named = inspect.signature(method).parameters
            if keyword not in named and not ("kwargs" in named and f"{keyword} :" in inspect.getdoc(method)):
                print("no keyword", name, keyword)

check(df, '[["selectAll", []], ["unpivot", []], ["show", ["rows"]]]')
${TYPES.map((type) => {
  const members = membersOf(type, 'python').map(({ name, parameters = [] }) => [
    name,
    parameters.filter(({ isOptional }) => isOptional).map((parameter) => parameter.name),
  ]);
  return `check(${sampleOf(type, 0)}, '${JSON.stringify(members)}')`;
}).join('\n')}

registry = spark._jsparkSession.sessionState().catalog()
for name in ${JSON.stringify(['count_if', ...membersOf('sqlFunctions', 'sql').map(({ name }) => name)])}:
    info = registry.lookupFunctionInfo(spark._jvm.org.apache.spark.sql.catalyst.FunctionIdentifier(name))
    if info.getSince() >= "3" and name not in ("ceil", "floor"):
        print("newer in SQL", name)

rows = spark.createDataFrame([("a",)], "id string").coalesce(1)
${['csv', 'json', 'text', 'parquet', 'orc', 'avro']
  .flatMap((format) =>
    choices
      .codecsOf(format)
      .map((codec) => `rows.write.save("${format}_${codec}", "${format}", compression="${codec}")`),
  )
  .join('\n')}
${choices.SAVE_MODES.map((mode) => `rows.write.mode("${mode}").json("${mode}_mode")`).join('\n')}
${choices.JOIN_TYPES.map((how) => `joined = rows.join(df, rows.id == df.id, "${how}")`).join('\n')}
${choices.CAST_TYPES.map((type) => `cast = rows.select(rows.id.cast("${type}"))`).join('\n')}
${choices.CODEC_CLASSES.map((name) => `codec = spark._jvm.java.lang.Class.forName("${name}")`).join('\n')}
`;

/** These come through implicit conversions, which an import does not look through. */
const CONVERTED: Partial<Record<TypeName, string[]>> = {
  RDD: ['rddToDatasetHolder(sample)', 'org.apache.spark.rdd.RDD.numericRDDToDoubleRDDFunctions(sample)'],
  PairRDD: ['rddToPairRDDFunctions', 'rddToOrderedRDDFunctions', 'rddToSequenceFileRDDFunctions'].map(
    (name) => `org.apache.spark.rdd.RDD.${name}(sample)`,
  ),
  String: ['augmentString(sample)'],
  List: ['localSeqToDatasetHolder(sample)'],
};
const PACKAGES: TypeName[] = ['org', 'apache', 'sparkPackage', 'sqlPackage', 'windowPackage', 'SaveMode', 'types'];

/** The compiler refuses to import what a package lacks. The members of a value are looked up when it runs. */
function scalaCheck(type: keyof typeof SAMPLES): string {
  const names = membersOf(type, 'scala').map(({ name }) => name);
  if (type === 'globals') return `val ready = Seq(${names.join(', ')})`;
  if (PACKAGES.includes(type)) return `locally { import ${sampleOf(type, 1)}.{${names.join(', ')}} }`;
  const owners = ['sample', ...(CONVERTED[type] ?? [])].join(', ');
  return `locally { val sample = ${sampleOf(type, 1)}; check("${names.join(' ')}", ${owners}) }`;
}

const SCALA = `
import org.apache.spark.sql.expressions.Window
val df = spark.range(2).toDF("id")
def check(names: String, owners: Any*): Unit = {
  val found = owners.flatMap(_.getClass.getMethods).map(_.getName.stripSuffix("$extension")).toSet
  names.split(" ").filterNot(found).foreach(name => println(s"missing in Scala $name"))
}
check("toPandas", df)
${TYPES.map(scalaCheck).join('\n')}
`;

describe('what completion offers', () => {
  const { run } = useLabs();

  it('exists in Spark, and is no newer than 2.4', async () => {
    const { status, error, notices, stdout } = (await run({ 'members.py': PYTHON, 'members.scala': SCALA })).run;
    expect.soft({ status, error, notices }).toEqual({ status: 'ok', error: null, notices: [] });
    expect(stdout.trim().split('\n')).toEqual([
      'missing selectAll',
      'newer unpivot',
      'no keyword show rows',
      'newer in SQL count_if',
      'missing in Scala toPandas',
    ]);
  });
});
