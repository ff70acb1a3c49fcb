val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/data/march_orders")

orders.orderBy($"order_date", $"order_status".desc).write.csv("/user/learner/by_date_and_status")
orders.orderBy($"order_date".desc, $"order_customer_id").write.csv("/user/learner/by_date_and_customer")

// Repartition first: a shuffle after the sort would undo it.
val batches = orders.repartition(3).sortWithinPartitions($"order_status", $"order_id".desc)
batches.write.csv("/user/learner/work_batches")
