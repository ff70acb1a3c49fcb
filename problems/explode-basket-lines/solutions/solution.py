from pyspark.sql import functions as F

baskets = spark.read.json(
    "/data/checkout/baskets", schema="order_id int, lines array<struct<product_id:int,quantity:int>>"
)

lines = baskets.select("order_id", F.posexplode("lines"))
picks = lines.select("order_id", (F.col("pos") + 1).alias("line_number"), "col.product_id", "col.quantity")
picks.write.parquet("/user/learner/pick_lines")
