import org.apache.spark.sql.expressions.Window

// No orderBy on this window: with one, the sum would be a running total.
val order = Window.partitionBy("order_id")

val shares = spark.table("retail.orders")
  .where($"order_status".isin("COMPLETE", "CLOSED"))
  .join(spark.table("retail.order_items"), $"order_id" === $"order_item_order_id")
  .withColumn("order_revenue", round(sum("order_item_subtotal").over(order), 2))
  .where($"order_revenue" >= 1000)
  .select(
    $"order_id", $"order_date", $"order_item_id", $"order_item_subtotal", $"order_revenue",
    round(avg("order_item_subtotal").over(order), 2).as("avg_revenue"),
    ($"order_item_subtotal" / $"order_revenue").as("pct_revenue")
  )
  .orderBy($"order_date", $"order_revenue".desc, $"order_id", $"pct_revenue")

shares.write.option("compression", "gzip").parquet("/user/learner/item_shares")
