val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

val large = orders.where($"order_status" === "CANCELED")
  .join(items, "order_id")
  .groupBy("order_id", "order_date", "order_customer_id", "order_status")
  .agg(round(sum("subtotal"), 2).as("order_total"))
  .where($"order_total" >= 1000)
  .orderBy("order_id")

large.write.format("avro").option("compression", "bzip2").save("/user/learner/large_canceled")
