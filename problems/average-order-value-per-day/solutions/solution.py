from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
items = spark.read.csv(
    "/public/retail_db/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)

# After the join an order has a row for each item, so the count must be distinct.
daily = (
    orders.join(items, "order_id")
    .groupBy(F.to_date("order_date").alias("order_date"))
    .agg(F.round(F.sum("subtotal") / F.countDistinct("order_id"), 2).alias("avg_rev_per_day"))
    .orderBy("order_date")
)

daily.write.parquet("/user/learner/daily_order_value", compression="zstd")
