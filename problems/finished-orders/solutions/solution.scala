// Read as a string, the date is written back just as it was.
val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

orders.where($"order_status".isin("COMPLETE", "CLOSED")).write.csv("/user/learner/finished_orders")
