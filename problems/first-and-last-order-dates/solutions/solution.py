from pyspark.sql import functions as F

# Parse first: as text, these dates would be compared by the day of the month.
orders = spark.read.json("/data/survey/orders").withColumn("day", F.to_date("ordered_on", "dd/MM/yyyy"))

spans = (
    orders.groupBy("customer_id")
    .agg(F.min("day").alias("first_order"), F.max("day").alias("last_order"), F.count("*").alias("order_count"))
    .where(F.col("order_count") >= 2)
    .select("customer_id", "first_order", "last_order", F.datediff("last_order", "first_order").alias("days_between"))
)

spans.write.format("avro").option("compression", "xz").save("/user/learner/customer_spans")
