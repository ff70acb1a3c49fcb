from pyspark.sql import Window
from pyspark.sql import functions as F

order = Window.partitionBy("order_id")
dearest = order.orderBy(F.desc("order_item_subtotal"), "order_item_id")
# The default frame ends at the current row, which would make every line its own last.
whole_order = dearest.rowsBetween(Window.unboundedPreceding, Window.unboundedFollowing)

neighbours = (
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
        F.lead("order_item_subtotal").over(dearest).alias("next_subtotal"),
        F.lag("order_item_subtotal").over(dearest).alias("previous_subtotal"),
        F.first("order_item_subtotal").over(whole_order).alias("first_subtotal"),
        F.last("order_item_subtotal").over(whole_order).alias("last_subtotal"),
    )
    .orderBy("order_date", F.desc("order_revenue"), "order_id", F.desc("order_item_subtotal"))
)

neighbours.write.orc("/user/learner/neighbour_items", compression="zlib")
