- name: partitions that nobody asked about are merged, in order, with a notice
  files:
    a.py: |
      spark.range(1000).selectExpr("id % 500 as n").distinct().orderBy("n").write.csv("out")
      files = sorted(sc.wholeTextFiles("out").collect())
      print(len(files), "".join(text for _, text in files).split() == [str(n) for n in range(500)])
  prints: 2 True
  notices: ["a.py:1: On the exam's cluster this result has 200 partitions"]

- name: any interest in partitions leaves them as on Spark 2.4
  files:
    a.py: |
      counts = spark.read.csv("/public/retail_db/orders").groupBy("_c3").count()
      counts.write.csv("out")
      print(counts.rdd.getNumPartitions(), sc.wholeTextFiles("out").filter(lambda file: file[1]).count())
  prints: 200 3

- name: a Row keeps the order written, and meets a schema by name
  files:
    a.py: |
      from pyspark.sql import Row
      row = Row(name="Ann", city="Napa")
      print(row, spark.createDataFrame([row], "city string, name string").first().city)
  prints: Row(name='Ann', city='Napa') Napa
  notices: ['a.py:2: Spark 2.4 sorts the fields of a Row made from keywords, so on the exam these come as city, name']

- name: Python that only a newer Spark takes runs, with a notice on its line
  files:
    a.py: |
      from pyspark.sql import functions as F
      days = spark.sql("select date '2013-07-25' as day, 1 as n")
      kept = days.select(F.date_add("day", 1), F.col("n") + 1, F.lit("ab").startswith("a")).summary()
      days.agg(F.sum("n")).write.parquet("sums")
      days.write.csv("days", sep="||")
      print(days.select(F.col("day") - 1).first()[0])
      print(days.join(spark.range(2)).count())
      print(days.agg(F.max_by("n", "day")).first()[0])
  prints: "2013-07-24\n2\n1"
  notices:
    - "a.py:4: This runs here, but the exam's Spark 2.4 refuses a Parquet column named sum(n)"
    - "a.py:5: This runs here, but the exam's Spark 2.4 refuses a delimiter of more than one character"
    - "a.py:6: This runs here, but the exam's Spark 2.4 refuses a date plus or minus a number"
    - "a.py:7: This runs here, but the exam's Spark 2.4 refuses a join with no condition"
    - "a.py:8: This runs here, but the exam's Spark 2.4 has no function max_by"

- name: so does SQL, whatever its strings and comments hold
  files:
    a.sql: |
      SELECT 'a::b ilike c', date_add('2013-07-25', 1), extract(year FROM date '2013-07-25'); -- try_cast(
      SELECT 'A' ILIKE 'a';
      SELECT 2 AS a, a * 3;
      SELECT date '2013-07-25' + 1;
  prints: "a::b ilike c\t2013-07-26\t2013\ntrue\n2\t6\n2013-07-26"
  notices:
    - "a.sql:2: This runs here, but the exam's Spark 2.4 refuses ILIKE"
    - "a.sql:3: This runs here, but the exam's Spark 2.4 refuses the alias a"
    - "a.sql:4: This runs here, but the exam's Spark 2.4 refuses a date plus or minus a number"

- name: and Scala
  files:
    a.scala: |
      import org.apache.spark.sql.functions._
      val numbers = spark.range(3)
      println(numbers.select(count_if($"id" > 0)).first.getLong(0))
  prints: '2'
  notices: ["a.scala:3: This runs here, but the exam's Spark 2.4 has no function count_if"]
