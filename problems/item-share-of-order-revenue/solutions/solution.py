from pyspark.sql import Window
from pyspark.sql import functions as F

# No orderBy on this window: with one, the sum would be a running total.
order = Window.partitionBy("order_id")

shares = (
    spark.table("retail.orders")
    .where(F.col("order_status").isin("COMPLETE", "CLOSED"))
    .join(spark.table("retail.order_items"), F.col("order_id") == F.col("order_item_order_id"))
    .withColumn("order_revenue", F.round(F.sum("order_item_subtotal").over(order), 2))
    .where(F.col("order_revenue") >= 1000)
    .select(
        "order_id",
        "order_date",
        "order_item_id",
        "order_item_subtotal",
        "order_revenue",
        F.round(F.avg("order_item_subtotal").over(order), 2).alias("avg_revenue"),
        (F.col("order_item_subtotal") / F.col("order_revenue")).alias("pct_revenue"),
    )
    .orderBy("order_date", F.desc("order_revenue"), "order_id", "pct_revenue")
)

shares.write.parquet("/user/learner/item_shares", compression="gzip")
