from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
items = spark.read.csv(
    "/public/retail_db/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)

revenue = (
    orders.where(F.col("order_status").isin("COMPLETE", "CLOSED"))
    .join(items, "order_id")
    .groupBy("order_date", F.col("product_id").alias("order_item_product_id"))
    .agg(F.round(F.sum("subtotal"), 2).alias("revenue"))
    .orderBy("order_date", F.desc("revenue"))
)
revenue.write.csv("/user/learner/product_id_revenue", header=True)
