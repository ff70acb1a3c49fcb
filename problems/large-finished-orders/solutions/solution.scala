import org.apache.spark.sql.functions._

spark.table("retail.orders")
  .where($"order_status".isin("COMPLETE", "CLOSED"))
  .join(spark.table("retail.order_items"), $"order_item_order_id" === $"order_id")
  .groupBy("order_id", "order_date", "order_status")
  .agg(round(sum("order_item_subtotal"), 2).as("order_revenue"))
  .where($"order_revenue" >= 1000) // after the aggregation, as HAVING is
  .write.option("compression", "zlib").orc("/user/learner/large_orders")
