import org.apache.spark.sql.functions._

val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

orders.groupBy("order_status")
  .agg(count("*").as("status_count"))
  .orderBy($"status_count".desc)
  .coalesce(1)
  .write.option("header", true).csv("/user/learner/status_counts")
