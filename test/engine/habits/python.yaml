- name: the RDD API
  files:
    rdd.py: |
      orders = sc.textFile("/public/retail_db/orders", minPartitions=2)
      local = sc.parallelize(open("/data/retail_db/orders/part-00000").read().splitlines(), 1)
      pairs = orders.map(lambda line: line.split(",")).map(lambda f: (f[3], int(f[0]))).coalesce(1).cache()
      names = sc.parallelize([("CLOSED", "c"), ("NEW", "n")], 1)
      print(pairs.first(), pairs.take(1), pairs.count(), pairs.values().reduce(max), pairs.countByKey()["CLOSED"])
      print(pairs.top(1), pairs.takeOrdered(1, key=lambda p: -p[1]), orders.toDebugString().decode().split()[0])
      print([join(names, 1).count() for join in (pairs.join, pairs.leftOuterJoin, pairs.rightOuterJoin)])
      print(pairs.groupByKey().mapValues(sorted).sortBy(lambda p: p[0]).first(), min(pairs.reduceByKey(max).collect()))
      totals = pairs.aggregateByKey(0, lambda a, b: a + b, lambda a, b: a + b)
      print(totals.map(lambda p: ((-p[1], p[0]), None)).sortByKey().keys().collect())
      closed = local.filter(lambda line: "CLOSED" in line)
      print(local.union(closed).distinct(1).count(), local.intersection(closed).count(), local.subtract(closed, 1).count())
      print(local.flatMap(lambda line: line.split(",")).count(), pairs.toDF(["status", "id"]).columns)
      pairs.saveAsSequenceFile("sequence", compressionCodecClass="org.apache.hadoop.io.compress.GzipCodec")
      print(sc.sequenceFile("sequence").first())
      orders.toDebugString().split("\n")
  prints: |
    ('CLOSED', 1) [('CLOSED', 1)] 4 4 2
    [('PENDING_PAYMENT', 2)] [('CLOSED', 4)] (2)
    [2, 4, 3]
    ('CLOSED', [1, 4]) ('CLOSED', 4)
    [(-5, 'CLOSED'), (-3, 'COMPLETE'), (-2, 'PENDING_PAYMENT')]
    4 2 2
    16 ['status', 'id']
    ('CLOSED', 1)
  error: { file: rdd.py, line: 16, message: Add .decode() }

- name: the DataFrame API
  files:
    frames.py: |
      from pyspark.sql import Row, Window
      from pyspark.sql.functions import *
      from pyspark.sql.types import *
      orders = spark.read.csv("/public/retail_db/orders", sep=",", header=False, schema="id int, day string, customer int, status string").cache()
      orders.write.json("json")
      orders.write.format("com.databricks.spark.avro").save("avro")
      ids = StructType([StructField("id", IntegerType())])
      print(spark.read.json("json", ids).count(), spark.read.format("avro").load("avro").schema == orders.schema,
            spark.read.format("com.databricks.spark.csv").load("/public/retail_db/orders").columns[0])
      shaped = orders.select(col("id").cast("float").alias("n"), split("day", " ")[0], lit(1)).toDF("n", "day", "one") \
          .withColumn("year", year("day")).withColumnRenamed("one", "unit").selectExpr("n", "year", "unit")
      shaped.where(col("n").isin(3, 4)).orderBy(["year", "n"], ascending=[0, 1]).limit(1).show()
      shaped.select("unit").printSchema()
      print(orders.filter(orders.status.like("C%")).agg(countDistinct("status"), round(sum("id") / 3, 1), min("id")).first()[:])
      print(orders.rollup("status").count().count(), orders.cube("status", "id").count().count(),
            orders.groupBy().pivot("status", ["CLOSED"]).count().first())
      whole = Window.partitionBy("status").orderBy(desc("id")).rangeBetween(Window.unboundedPreceding, Window.unboundedFollowing)
      print(orders.select("id", first("id").over(whole), last("id").over(whole)).sort("id").first()[:])
      print(orders.repartition(2).sortWithinPartitions("id").select(explode(split("status", "_"))).distinct().sample(1.0).count())
      other = orders.filter("id > 2")
      print(orders.join(other, orders.id < other.id).columns[:2], orders.unionAll(other).count())
      orders.createTempView("a")
      spark.createDataFrame([Row(word="w")]).createOrReplaceTempView("b")
      twice = spark.udf.register("twice", udf(lambda text: text * 2))
      print(sqlContext.sql("select twice(word) from a cross join b").first()[0], orders.describe("id").first()[1])
      print(spark.read.csv("/public/retail_db/orders", "id int, day timestamp").first().day)
      orders.unpersist().select("id").explain()
      help(orders.limit)
  prints: |
    4 True _c0
    +---+----+----+
    |  n|year|unit|
    +---+----+----+
    |4.0|2014|   1|
    +---+----+----+

    root
     |-- unit: integer (nullable = false)

    (2, 2.7, 1)
    4 12 Row(CLOSED=2)
    (1, 4, 1)
    4
    ['id', 'day'] 6
    ww 4
    2013-07-25 00:00:00
    == Physical Plan ==…
    Help on method limit…

- name: idioms of Spark 1.6
  files:
    old.py: |
      from pyspark import SparkContext, HiveContext
      sc = SparkContext("local[*]", "old")
      sqlContext = HiveContext(sc)
      orders = sqlContext.table("retail.orders")
      orders.save("out", "json")
      again = sqlContext.load("out", "json")
      again.saveAsTable("copy")
      again.insertInto("copy")
      print(sqlContext.table("copy").map(lambda row: row.order_id).sum())
      print(orders.selectExpr("1 as map").map, hasattr(sqlContext, "nothing"))
  prints: |
    20
    Column<'map'> False
  notices:
    - 'old.py:3: HiveContext is deprecated'
    - 'old.py:3: Deprecated in 3.0.0'
    - 'old.py:5: df.save went with Spark 2.0 and works only in this lab. Write df.write.format'
    - 'old.py:6: sqlContext.load'
    - 'old.py:7: df.saveAsTable'
    - 'old.py:8: df.insertInto'
    - 'old.py:9: df.map'

- name: a notebook
  files:
    notes.ipynb: |
      { "nbformat": 4, "metadata": {}, "cells": [
        { "cell_type": "code", "source": ["import findspark\n", "findspark.init()\n", "%matplotlib inline\n",
          "import numpy as np, matplotlib.pyplot as plt, seaborn as sns\n", "from IPython.display import display"] },
        { "cell_type": "markdown", "source": "Orders" },
        { "cell_type": "code", "source": ["from pyspark.sql import SparkSession\n",
          "spark = SparkSession.builder.master('local').getOrCreate()\n", "place = '/public/retail_db'\n", "!hdfs dfs -ls -C {place}"] },
        { "cell_type": "code", "source": ["%%time\n", "frame = spark.table('retail.orders').select('order_id').toPandas()\n",
          "figure, axes = plt.subplots()\n", "sns.barplot(frame)\n", "frame.plot(kind='bar')\n", "display(int(np.sum(frame.order_id)))"] },
        { "cell_type": "code", "source": ["%%bash\n", "echo from bash"] },
        { "cell_type": "code", "source": ["len(frame)\n", "frame.nothing"] }
      ] }
  prints: |
    …/public/retail_db/orders
    …10
    CPU times…
    from bash
    4
  error: { file: notes.ipynb, cell: 5, line: 2, message: nothing }

- name: curly quotes
  files:
    quotes.py: |
      print("fine")
      spark.sql("select ‘a’")
  prints: fine
  error: { file: quotes.py, line: 2, message: curly quote }

- name: what needs a session, before spark is named
  files:
    column.py: |
      from pyspark.sql.functions import col
      col("a")
    window.py: |
      from pyspark.sql import Window
      print(type(Window.partitionBy("a")).__name__)
    udf.py: |
      from pyspark.sql.functions import udf
      udf(len, "int").returnType
    frame.py: SparkContext.getOrCreate().parallelize([(1,)], 1).toDF(["a"])
  prints: |
    Column<'a'>
    WindowSpec
    IntegerType
    DataFrame[a: bigint]
