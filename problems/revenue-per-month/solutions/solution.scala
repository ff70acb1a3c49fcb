val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

val monthly = orders.join(items, "order_id")
  .groupBy(year($"order_date").as("order_year"), month($"order_date").as("order_month"))
  .agg(round(sum("subtotal"), 2).as("tot_revenue"))
  .orderBy("order_year", "order_month")

monthly.write.option("header", true).csv("/user/learner/monthly_revenue")
