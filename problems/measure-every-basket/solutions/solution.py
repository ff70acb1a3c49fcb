from pyspark.sql import functions as F

baskets = spark.read.format("avro").load("/data/checkout/basket_archive")

sizes = baskets.select(
    "order_id",
    F.greatest(F.size("lines"), F.lit(0)).alias("line_count"),  # the size of null is -1
    F.expr("coalesce(aggregate(lines, 0, (total, line) -> total + line.quantity), 0)").alias("units"),
)
sizes.write.csv("/user/learner/basket_sizes", header=True)
