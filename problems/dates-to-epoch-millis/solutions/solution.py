from pyspark.sql import functions as F

orders = spark.read.parquet("/data/lake/orders")

# unix_timestamp gives seconds.
held_since = F.unix_timestamp(F.to_timestamp("order_date")) * 1000

(
    orders.where(F.col("order_status") == "ON_HOLD")
    .select("order_id", "order_customer_id", held_since.alias("held_since"))
    .write.format("avro")
    .option("compression", "deflate")
    .save("/user/learner/held_orders")
)
