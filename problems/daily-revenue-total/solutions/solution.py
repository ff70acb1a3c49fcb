from pyspark.sql import functions as F

days = (
    spark.table("retail.orders")
    .where(F.col("order_status").isin("COMPLETE", "CLOSED"))
    .join(spark.table("retail.order_items"), F.col("order_id") == F.col("order_item_order_id"))
    .groupBy("order_date")
    .agg(F.round(F.sum("order_item_subtotal"), 2).alias("daily_revenue"))
    .cache()
)

days.orderBy("order_date").write.csv("/user/learner/all_days")

# Repartition first: a shuffle after the sort would undo it.
strong_days = days.where(F.col("daily_revenue") >= 50000).repartition(2)
strong_days.sortWithinPartitions(F.desc("daily_revenue")).write.csv("/user/learner/strong_days")
