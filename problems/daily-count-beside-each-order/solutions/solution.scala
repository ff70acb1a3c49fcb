import org.apache.spark.sql.expressions.Window

val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

// Count before filtering, or the window would see only the orders on hold.
orders.withColumn("daily_count", count("*").over(Window.partitionBy("order_date")))
  .where($"order_status" === "ON_HOLD")
  .write.option("compression", "gzip").json("/user/learner/held_orders")
