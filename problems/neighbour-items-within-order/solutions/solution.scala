import org.apache.spark.sql.expressions.Window

val order = Window.partitionBy("order_id")
val dearest = order.orderBy($"order_item_subtotal".desc, $"order_item_id")
// The default frame ends at the current row, which would make every line its own last.
val wholeOrder = dearest.rowsBetween(Window.unboundedPreceding, Window.unboundedFollowing)

val neighbours = spark.table("retail.orders")
  .where($"order_status".isin("COMPLETE", "CLOSED"))
  .join(spark.table("retail.order_items"), $"order_id" === $"order_item_order_id")
  .withColumn("order_revenue", round(sum("order_item_subtotal").over(order), 2))
  .where($"order_revenue" >= 1000)
  .select(
    $"order_id", $"order_date", $"order_item_id", $"order_item_subtotal", $"order_revenue",
    lead("order_item_subtotal", 1).over(dearest).as("next_subtotal"),
    lag("order_item_subtotal", 1).over(dearest).as("previous_subtotal"),
    first("order_item_subtotal").over(wholeOrder).as("first_subtotal"),
    last("order_item_subtotal").over(wholeOrder).as("last_subtotal")
  )
  .orderBy($"order_date", $"order_revenue".desc, $"order_id", $"order_item_subtotal".desc)

neighbours.write.option("compression", "zlib").orc("/user/learner/neighbour_items")
