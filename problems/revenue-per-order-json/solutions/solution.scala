import org.apache.spark.sql.functions._

sc.textFile("/public/retail_db/order_items")
  .map(_.split(","))
  .map(item => (item(1).toInt, item(4).toDouble))
  .reduceByKey(_ + _)
  .toDF("order_id", "order_revenue")
  .withColumn("order_revenue", round($"order_revenue", 2))
  .write.json("/user/learner/revenue_per_order_json")
