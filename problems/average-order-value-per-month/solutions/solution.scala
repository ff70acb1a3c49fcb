val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

val days = orders.join(items, "order_id")
  .groupBy("order_date")
  .agg((sum("subtotal") / countDistinct("order_id")).as("order_value"))

// Averaging the days gives each the same weight, however many orders it had.
val months = days.groupBy(month($"order_date").as("order_month"))
  .agg(round(avg("order_value"), 2).as("avg_rev_per_month"))
  .orderBy("order_month")

months.coalesce(1).write.json("/user/learner/monthly_order_value")
