// Read as a decimal, the money adds up exactly, and its sum is a decimal(38,2).
val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal decimal(28,2), price double")
  .csv("/public/retail_db/order_items")

val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val months = orders.join(items, "order_id")
  .groupBy(year($"order_date").as("order_year"), month($"order_date").as("order_month"))
  .agg(sum("subtotal").as("revenue"))
  .cache()
months.createOrReplaceTempView("months")

val keys = Seq($"order_year", $"order_month")
val total = sum("revenue").as("tot_revenue")
val results = Map(
  // In Spark 2.4 only SQL has grouping sets.
  "revenue_total" -> spark.sql("""
    SELECT order_year, order_month, sum(revenue) AS tot_revenue FROM months
    GROUP BY order_year, order_month GROUPING SETS ((order_year, order_month), ())
  """),
  "revenue_rollup" -> months.rollup(keys: _*).agg(total),
  "revenue_cube" -> months.cube(keys: _*).agg(total)
)
for ((name, result) <- results) result.orderBy(keys: _*).write.parquet(s"/user/learner/$name")
