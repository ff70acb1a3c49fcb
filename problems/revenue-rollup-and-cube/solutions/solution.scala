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

val keys = Seq($"order_year", $"order_month")
// groupingSets is new in Spark 4. Before that, only SQL had it.
val groupings = Map(
  "revenue_total" -> months.groupingSets(Seq(keys, Seq()), keys: _*),
  "revenue_rollup" -> months.rollup(keys: _*),
  "revenue_cube" -> months.cube(keys: _*)
)
for ((name, grouping) <- groupings) {
  grouping.agg(sum("revenue").as("tot_revenue")).orderBy(keys: _*).write.parquet(s"/user/learner/$name")
}
