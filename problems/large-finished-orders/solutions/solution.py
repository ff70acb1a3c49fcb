from pyspark.sql import functions as F

orders = spark.table("retail.orders").where(F.col("order_status").isin("COMPLETE", "CLOSED"))
items = spark.table("retail.order_items")

large_orders = (
    orders.join(items, orders.order_id == items.order_item_order_id)
    .groupBy("order_id", "order_date", "order_status")
    .agg(F.round(F.sum("order_item_subtotal"), 2).alias("order_revenue"))
    .where(F.col("order_revenue") >= 1000)  # after the aggregation, as HAVING is
)
large_orders.write.orc("/user/learner/large_orders", compression="zlib")
