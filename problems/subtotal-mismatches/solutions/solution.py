from pyspark.sql import functions as F

items = spark.read.csv(
    "/data/billed_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)

# Unrounded, 5 * 39.99 is 199.95000000000002, and a correct line would be reported.
mismatches = (
    items.withColumn("correct_subtotal", F.round(F.col("quantity") * F.col("price"), 2))
    .where(F.col("subtotal") != F.col("correct_subtotal"))
    .select("item_id", "subtotal", "correct_subtotal")
)

mismatches.write.csv("/user/learner/subtotal_mismatches")
