from pyspark.sql import functions as F

orders = spark.read.orc("/data/lake/orders")

(
    orders.where(F.col("order_status") == "CLOSED")
    .select("order_id", F.to_date("order_date").alias("order_date"), "order_customer_id")
    .withColumn("order_year", F.year("order_date"))
    .withColumn("order_month", F.month("order_date"))
    .repartition("order_year", "order_month")  # one task, and so one file, for each month
    .write.partitionBy("order_year", "order_month")
    .parquet("/user/learner/closed_orders", compression="zstd")
)
