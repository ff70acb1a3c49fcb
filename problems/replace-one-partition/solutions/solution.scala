import org.apache.spark.sql.functions._

spark.read.parquet("/data/corrections/orders")
  .select($"order_id", $"order_status", to_date($"order_date").as("order_day"))
  .write.format("avro")
  .partitionBy("order_day")
  .mode("overwrite")
  .option("partitionOverwriteMode", "dynamic") // without this, the other days are deleted
  .option("compression", "bzip2")
  .save("/user/learner/daily_orders")
