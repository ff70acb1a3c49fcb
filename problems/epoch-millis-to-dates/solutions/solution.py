from pyspark.sql import functions as F

orders = spark.read.format("avro").load("/data/imports/orders")

# from_unixtime takes seconds.
order_date = F.to_date(F.from_unixtime(F.col("placed_at") / 1000))

(
    orders.select("order_id", order_date.alias("order_date"), "order_status")
    .where(F.col("order_date").between("2014-03-01", "2014-03-31"))
    .write.parquet("/user/learner/march_orders", compression="gzip")
)
