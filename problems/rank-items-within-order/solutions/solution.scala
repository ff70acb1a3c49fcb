import org.apache.spark.sql.expressions.Window

val order = Window.partitionBy("order_id")
val dearest = order.orderBy($"order_item_subtotal".desc)
// Only the row number breaks ties. In the ranks' window, the id would leave no ties to share a rank.
val dearestThenId = order.orderBy($"order_item_subtotal".desc, $"order_item_id")

val ranked = spark.table("retail.orders")
  .where($"order_status".isin("COMPLETE", "CLOSED"))
  .join(spark.table("retail.order_items"), $"order_id" === $"order_item_order_id")
  .withColumn("order_revenue", round(sum("order_item_subtotal").over(order), 2))
  .where($"order_revenue" >= 1000)
  .select(
    $"order_id", $"order_date", $"order_item_id", $"order_item_subtotal", $"order_revenue",
    rank().over(dearest).as("item_rank"),
    dense_rank().over(dearest).as("item_dense_rank"),
    percent_rank().over(dearest).as("item_percent_rank"),
    row_number().over(dearestThenId).as("item_row_number")
  )
  .orderBy($"order_date", $"order_revenue".desc, $"order_id", $"item_rank")

ranked.write.option("sep", "\t").option("header", true).csv("/user/learner/ranked_items")
