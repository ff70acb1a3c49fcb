import org.apache.spark.sql.functions._

val deliveries = spark.read
  .schema("delivery_id int, customer_id int, delivered_on date")
  .option("header", true)
  .csv("/data/logistics/deliveries")

deliveries.withColumn("delivery_year", year($"delivered_on"))
  .write.format("parquet")
  .partitionBy("delivery_year")
  .bucketBy(3, "customer_id")
  .option("path", "/user/learner/tables/deliveries")
  .saveAsTable("default.deliveries")
