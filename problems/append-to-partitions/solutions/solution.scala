import org.apache.spark.sql.functions._

val batch = spark.read.schema("reading_id int, region string, kwh int").option("header", true).csv("/data/meters/batch")

batch.withColumn("region", lower($"region"))
  .write.mode("append")
  .partitionBy("region")
  .option("compression", "gzip")
  .json("/user/learner/readings")
