from pyspark.sql import SparkSession
from pyspark.sql import functions as F

spark = SparkSession.builder.getOrCreate()
fields = spark.sparkContext.textFile("/warm/orders").map(lambda line: line.split(","))
counts = fields.map(lambda f: ((f[1], f[3]), 1)).reduceByKey(lambda a, b: a + b).sortByKey()
counts.map(str).saveAsTextFile("text", "org.apache.hadoop.io.compress.GzipCodec")

days = counts.map(lambda pair: (*pair[0], pair[1])).toDF(["day", "status", "orders"])
days.write.format("avro").save("rdd_avro")
days.withColumn("year", F.udf(lambda day: day[:4])("day")).write.parquet("parquet")
spark.read.parquet("parquet").write.json("json", compression="snappy")
print(spark.read.json("json").count())
