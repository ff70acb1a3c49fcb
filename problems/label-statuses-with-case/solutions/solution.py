from pyspark.sql import functions as F

status = F.col("order_status")

labelled = spark.table("support.orders").select(
    "order_id",
    F.coalesce(status, F.lit("Status Missing")).alias("order_status"),
    F.when(status.isin("COMPLETE", "CLOSED"), "No Action").alias("label"),  # with no otherwise, the rest are null
)
labelled.write.format("parquet").saveAsTable("support.labelled_orders")
