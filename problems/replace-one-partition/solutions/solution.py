from pyspark.sql import functions as F

corrected = spark.read.parquet("/data/corrections/orders")

(
    corrected.select("order_id", "order_status", F.to_date("order_date").alias("order_day"))
    .write.format("avro")
    .partitionBy("order_day")
    .mode("overwrite")
    .option("partitionOverwriteMode", "dynamic")  # without this, the other days are deleted
    .option("compression", "bzip2")
    .save("/user/learner/daily_orders")
)
