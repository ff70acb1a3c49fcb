from pyspark.sql import functions as F

lines = spark.read.text("/data/mainframe/ledger")

# substring takes a start, counted from 1, and a length.
ledger = lines.select(
    F.substring("value", 1, 8).cast("int").alias("order_id"),
    F.to_date(F.substring("value", 9, 8), "yyyyMMdd").alias("order_date"),
    F.trim(F.substring("value", 17, 16)).alias("order_status"),
    (F.substring("value", 33, 9).cast("long") / 100).alias("amount"),
)

ledger.write.parquet("/user/learner/ledger", compression="none")
