import org.apache.spark.sql.functions._

spark.read.orc("/data/lake/orders")
  .where($"order_status" === "CLOSED")
  .select($"order_id", to_date($"order_date").as("order_date"), $"order_customer_id")
  .withColumn("order_year", year($"order_date"))
  .withColumn("order_month", month($"order_date"))
  .repartition($"order_year", $"order_month") // one task, and so one file, for each month
  .write.partitionBy("order_year", "order_month")
  .option("compression", "zstd")
  .parquet("/user/learner/closed_orders")
