import type { Recipe } from './recipes.js';

/** These start from the sample's `people` and `sales`, and each leaves its rows in `data`. */
export const TRANSFORMS: Recipe[] = [
  {
    title: 'Joins',
    note: 'A join on a name keeps that column once. Count a column of the right side, so that no match counts as 0.',
    code: {
      python: `data = (people.join(sales, "person", "left")
    .groupBy("person")
    .agg(F.count("amount").alias("sales")))`,
      scala: `val data = people.join(sales, Seq("person"), "left")
  .groupBy("person")
  .agg(count("amount").as("sales"))`,
      sql: `CREATE OR REPLACE TEMPORARY VIEW data AS
SELECT p.person, count(s.amount) AS sales
FROM people p LEFT JOIN sales s ON p.person = s.person
GROUP BY p.person;`,
    },
  },
  {
    title: 'Joins: rows with no match',
    note: 'An anti join keeps the rows that have no match. A semi join keeps those that have one, each once.',
    code: {
      python: `data = people.join(
    sales, people.person == sales.person, "left_anti")`,
      scala: `val data = people.join(
  sales, people("person") === sales("person"), "left_anti")`,
      sql: `CREATE OR REPLACE TEMPORARY VIEW data AS
SELECT * FROM people p
LEFT ANTI JOIN sales s ON p.person = s.person;`,
    },
  },
  {
    title: 'Windows: top of each group',
    note: 'On a tie, rank gives 1, 1, 3, dense_rank gives 1, 1, 2 and row_number gives 1, 2, 3.',
    code: {
      python: `from pyspark.sql import Window

best = (Window.partitionBy("person")
    .orderBy(F.desc("amount")))
data = (sales.withColumn("place", F.rank().over(best))
    .where("place = 1")
    .select("person", "amount"))`,
      scala: `import org.apache.spark.sql.expressions.Window

val best = Window.partitionBy("person")
  .orderBy(desc("amount"))
val data = sales.withColumn("place", rank().over(best))
  .where("place = 1")
  .select("person", "amount")`,
      sql: `CREATE OR REPLACE TEMPORARY VIEW data AS
SELECT person, amount FROM (
  SELECT *, rank() OVER (
    PARTITION BY person ORDER BY amount DESC) AS place
  FROM sales)
WHERE place = 1;`,
    },
  },
  {
    title: 'Windows: running total and previous row',
    note: 'Without a frame of rows, a running total takes in all rows that tie with this one.',
    code: {
      python: `from pyspark.sql import Window

by_time = Window.partitionBy("person").orderBy("sold")
so_far = by_time.rowsBetween(
    Window.unboundedPreceding, Window.currentRow)
data = sales.select(
    F.sum("amount").over(so_far).alias("total"),
    F.lag("amount", 1, 0).over(by_time).alias("previous"))`,
      scala: `import org.apache.spark.sql.expressions.Window

val byTime = Window.partitionBy("person").orderBy("sold")
val soFar = byTime.rowsBetween(
  Window.unboundedPreceding, Window.currentRow)
val data = sales.select(
  sum("amount").over(soFar).as("total"),
  lag("amount", 1, 0).over(byTime).as("previous"))`,
      sql: `CREATE OR REPLACE TEMPORARY VIEW data AS
SELECT
  sum(amount) OVER (PARTITION BY person ORDER BY sold
    ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS total,
  lag(amount, 1, 0) OVER (
    PARTITION BY person ORDER BY sold) AS previous
FROM sales;`,
    },
  },
  {
    title: 'Dates: parse and format',
    note: 'MM is the month and mm the minute; HH counts to 23. Unix time is in seconds, so milliseconds need 1000.',
    code: {
      python: `data = sales.select(
    F.date_format("sold", "yyyyMM").alias("month"),
    F.to_date(F.lit("31/01/2014"), "dd/MM/yyyy")
        .alias("parsed"),
    (F.unix_timestamp("sold") * 1000).alias("millis"))`,
      scala: `val data = sales.select(
  date_format($"sold", "yyyyMM").as("month"),
  to_date(lit("31/01/2014"), "dd/MM/yyyy").as("parsed"),
  (unix_timestamp($"sold") * 1000).as("millis"))`,
      sql: `CREATE OR REPLACE TEMPORARY VIEW data AS
SELECT date_format(sold, 'yyyyMM') AS month,
  to_date('31/01/2014', 'dd/MM/yyyy') AS parsed,
  unix_timestamp(sold) * 1000 AS millis
FROM sales;`,
    },
  },
  {
    title: 'Dates: parts and arithmetic',
    note: 'dayofweek is 1 on Sunday. datediff takes the later date first.',
    code: {
      python: `data = sales.select(
    F.dayofweek("sold").alias("weekday"),
    F.trunc("sold", "month").alias("first"),
    F.date_add("sold", 30).alias("due"),
    F.datediff(F.lit("2014-03-01"), "sold").alias("days"))`,
      scala: `val data = sales.select(
  dayofweek($"sold").as("weekday"),
  trunc($"sold", "month").as("first"),
  date_add($"sold", 30).as("due"),
  datediff(lit("2014-03-01"), $"sold").as("days"))`,
      sql: `CREATE OR REPLACE TEMPORARY VIEW data AS
SELECT dayofweek(sold) AS weekday,
  trunc(sold, 'month') AS first,
  date_add(sold, 30) AS due,
  datediff('2014-03-01', sold) AS days
FROM sales;`,
    },
  },
  {
    title: 'Strings: cut and join',
    note: 'substring counts from 1 and an array from 0. concat gives null if any part is null; concat_ws skips nulls.',
    code: {
      python: `data = people.select(
    F.split("name", " ")[1].alias("last"),
    F.upper(F.substring("name", 1, 3)).alias("short"),
    F.concat_ws("-", "person", "name").alias("tag"))`,
      scala: `val data = people.select(
  split($"name", " ")(1).as("last"),
  upper(substring($"name", 1, 3)).as("short"),
  concat_ws("-", $"person", $"name").as("tag"))`,
      sql: `CREATE OR REPLACE TEMPORARY VIEW data AS
SELECT split(name, ' ')[1] AS last,
  upper(substring(name, 1, 3)) AS short,
  concat_ws('-', person, name) AS tag
FROM people;`,
    },
  },
  {
    title: 'Strings: match, replace and pad',
    note: 'like matches the whole text, and rlike any part. split takes a regular expression too, so write | as [|].',
    code: {
      python: `data = people.where(F.col("name").like("A%")).select(
    F.regexp_extract("name", " (.)", 1).alias("initial"),
    F.regexp_replace("name", "[a-z]", "*").alias("masked"),
    F.lpad("person", 4, "0").alias("code"))`,
      scala: `val data = people.where($"name".like("A%")).select(
  regexp_extract($"name", " (.)", 1).as("initial"),
  regexp_replace($"name", "[a-z]", "*").as("masked"),
  lpad($"person", 4, "0").as("code"))`,
      sql: `CREATE OR REPLACE TEMPORARY VIEW data AS
SELECT regexp_extract(name, ' (.)', 1) AS initial,
  regexp_replace(name, '[a-z]', '*') AS masked,
  lpad(person, 4, '0') AS code
FROM people WHERE name LIKE 'A%';`,
    },
  },
];
