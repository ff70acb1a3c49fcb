val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val totals = orders.groupBy("order_date", "order_status").agg(count("*").as("total"))

totals.write.orc("/user/learner/status_by_day")
