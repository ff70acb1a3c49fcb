val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

// After the join an order has a row for each item, so the count must be distinct.
val daily = orders.join(items, "order_id")
  .groupBy(to_date($"order_date").as("order_date"))
  .agg(round(sum("subtotal") / countDistinct("order_id"), 2).as("avg_rev_per_day"))
  .orderBy("order_date")

daily.write.option("compression", "zstd").parquet("/user/learner/daily_order_value")
