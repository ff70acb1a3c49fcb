from pyspark.sql import functions as F


def has_tag(tag):
    return F.coalesce(F.array_contains("tags", tag), F.lit(False))


orders = spark.read.parquet("/data/dispatch/tagged_orders")
ready = orders.where(~has_tag("hold")).select("order_id", has_tag("gift").alias("is_gift"))
ready.write.json("/user/learner/ready_to_leave")
