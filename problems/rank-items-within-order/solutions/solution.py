from pyspark.sql import Window
from pyspark.sql import functions as F

order = Window.partitionBy("order_id")
dearest = order.orderBy(F.desc("order_item_subtotal"))
# Only the row number breaks ties. In the ranks' window, the id would leave no ties to share a rank.
dearest_then_id = order.orderBy(F.desc("order_item_subtotal"), "order_item_id")

ranked = (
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
        F.rank().over(dearest).alias("item_rank"),
        F.dense_rank().over(dearest).alias("item_dense_rank"),
        F.percent_rank().over(dearest).alias("item_percent_rank"),
        F.row_number().over(dearest_then_id).alias("item_row_number"),
    )
    .orderBy("order_date", F.desc("order_revenue"), "order_id", "item_rank")
)

ranked.write.csv("/user/learner/ranked_items", sep="\t", header=True)
