import org.apache.spark.sql.functions._

spark.table("retail.orders")
  .where($"order_date".startsWith("2014-01"))
  .withColumn("order_date", to_date($"order_date"))
  .write.format("orc").option("compression", "lzo")
  .partitionBy("order_status")
  .saveAsTable("retail.january_orders")
