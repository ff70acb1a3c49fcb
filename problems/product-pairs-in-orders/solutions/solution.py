from pyspark.sql import Window
from pyspark.sql import functions as F

items = spark.read.csv(
    "/data/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)

# The total comes first: it needs every line, and each of them only once.
baskets = (
    items.withColumn("txn_total", F.round(F.sum("subtotal").over(Window.partitionBy("order_id")), 2))
    .where(F.col("txn_total") >= 300)
    .select(F.col("order_id").alias("txn_id"), "product_id", "txn_total")
    .distinct()
)

pairs = (
    baskets.alias("a")
    .join(baskets.alias("b"), "txn_id")
    .where(F.col("a.product_id") < F.col("b.product_id"))
    .select("txn_id", F.col("a.product_id").alias("prd_a"), F.col("b.product_id").alias("prd_b"), "a.txn_total")
    .orderBy("txn_id", "prd_a")
)

pairs.write.parquet("/user/learner/product_pairs", compression="gzip")
