from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
items = spark.read.csv(
    "/public/retail_db/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)

large = (
    orders.where(F.col("order_status") == "CANCELED")
    .join(items, "order_id")
    .groupBy(*orders.columns)
    .agg(F.round(F.sum("subtotal"), 2).alias("order_total"))
    .where(F.col("order_total") >= 1000)
    .orderBy("order_id")
)

large.write.format("avro").option("compression", "bzip2").save("/user/learner/large_canceled")
