import type { SparkLanguage } from './formats.js';

/** The data that every snippet starts from. */
export const SAMPLE: Record<SparkLanguage, string> = {
  python: `from pyspark.sql import functions as F

df = spark.createDataFrame(
    [(1, "CLOSED"), (2, "COMPLETE"), (3, "CLOSED")],
    "order_id INT, order_status STRING")
people = spark.createDataFrame(
    [(1, "Ann Lee"), (2, "Bo Diaz")],
    "person INT, name STRING")
sales = spark.createDataFrame(
    [(1, "2014-01-05 09:30:00", 20),
     (1, "2014-02-10 14:00:00", 50)],
    "person INT, sold STRING, amount INT")`,
  scala: `import org.apache.spark.sql.functions._

val df = Seq((1, "CLOSED"), (2, "COMPLETE"), (3, "CLOSED"))
  .toDF("order_id", "order_status")
val people = Seq((1, "Ann Lee"), (2, "Bo Diaz"))
  .toDF("person", "name")
val sales = Seq(
  (1, "2014-01-05 09:30:00", 20),
  (1, "2014-02-10 14:00:00", 50)
).toDF("person", "sold", "amount")`,
  sql: `CREATE TEMPORARY VIEW orders (order_id, order_status)
AS VALUES (1, 'CLOSED'), (2, 'COMPLETE'), (3, 'CLOSED');
CREATE TEMPORARY VIEW people (person, name)
AS VALUES (1, 'Ann Lee'), (2, 'Bo Diaz');
CREATE TEMPORARY VIEW sales (person, sold, amount) AS VALUES
  (1, '2014-01-05 09:30:00', 20),
  (1, '2014-02-10 14:00:00', 50);`,
};

export interface Recipe {
  title: string;
  note: string;
  code: Record<SparkLanguage, string>;
}

export const RECIPES: Recipe[] = [
  {
    title: 'File count and order',
    note: 'Each partition becomes one file. coalesce after a sort keeps the order; repartition shuffles it away.',
    code: {
      python: `df.repartition(2).write.json("/user/learner/two_files")

(df.orderBy(df.order_id.desc()).coalesce(1)
    .write.json("/user/learner/sorted"))`,
      scala: `df.repartition(2).write.json("/user/learner/two_files")

df.orderBy($"order_id".desc).coalesce(1)
  .write.json("/user/learner/sorted")`,
      sql: `INSERT OVERWRITE DIRECTORY '/user/learner/two_files'
USING json SELECT /*+ REPARTITION(2) */ * FROM orders;

INSERT OVERWRITE DIRECTORY '/user/learner/sorted'
USING json SELECT /*+ COALESCE(1) */ *
FROM (SELECT * FROM orders ORDER BY order_id DESC);`,
    },
  },
  {
    title: 'Partitioned directories',
    note: 'One column=value directory for each value. The column is left out of the files.',
    code: {
      python: `(df.write.mode("overwrite")
    .partitionBy("order_status")
    .parquet("/user/learner/by_status"))`,
      scala: `df.write.mode("overwrite")
  .partitionBy("order_status")
  .parquet("/user/learner/by_status")`,
      sql: `CREATE TABLE by_status USING parquet
PARTITIONED BY (order_status)
LOCATION '/user/learner/by_status'
AS SELECT * FROM orders;`,
    },
  },
  {
    title: 'Metastore tables',
    note: 'A table given a path or a LOCATION is external; any other is managed.',
    code: {
      python: `spark.sql("CREATE DATABASE IF NOT EXISTS shop")
df.write.format("orc").saveAsTable("shop.orders")

data = spark.table("shop.orders")`,
      scala: `spark.sql("CREATE DATABASE IF NOT EXISTS shop")
df.write.format("orc").saveAsTable("shop.orders")

val data = spark.table("shop.orders")`,
      sql: `CREATE DATABASE IF NOT EXISTS shop;
CREATE TABLE shop.orders STORED AS ORC
AS SELECT * FROM orders;

SELECT * FROM shop.orders;`,
    },
  },
];

export const HDFS_COMMANDS = `hdfs dfs -ls -h /user/learner/json_gzip
hdfs dfs -du -s -h /user/learner/json_gzip
hdfs dfs -text '/user/learner/json_gzip/part-*'
hdfs dfs -get /user/learner/json_gzip ~/copy
hdfs dfs -mkdir -p /user/learner/backup
hdfs dfs -put ~/copy /user/learner/backup
hdfs dfs -chmod -R 750 /user/learner/backup
hdfs dfs -rm -r -skipTrash /user/learner/backup`;
