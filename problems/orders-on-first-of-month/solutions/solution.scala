val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

orders.where(dayofmonth($"order_date") === 1).write.option("sep", "\t").csv("/user/learner/payday_orders")
