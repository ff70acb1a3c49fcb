from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
items = spark.read.csv(
    "/public/retail_db/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)

lines = (
    orders.where(F.col("order_status").isin("COMPLETE", "CLOSED") & F.col("order_date").startswith("2014-03"))
    .join(items, "order_id")
    .select(
        "order_id",
        "order_date",
        "order_status",
        F.col("product_id").alias("order_item_product_id"),
        F.col("subtotal").alias("order_item_subtotal"),
    )
)
lines.write.parquet("/user/learner/order_lines")
