from pyspark.sql import functions as F

lines = spark.read.text("/data/partner/feed")

# Without ^ and $, rlike would accept a line that merely contains a good record.
is_good = F.col("value").rlike(r"^\d+\|[^|]+\|\d+\|[^|]+$")
fields = F.split("value", r"\|")

clean = lines.where(is_good).select(
    fields[0].cast("int").alias("order_id"),
    fields[1].cast("date").alias("order_date"),
    fields[2].cast("int").alias("order_customer_id"),
    fields[3].alias("order_status"),
)

clean.write.orc("/user/learner/feed_clean", compression="zlib")
lines.where(~is_good).write.text("/user/learner/feed_rejected")
