from pyspark.sql import functions as F

orders = spark.read.json("/public/retail_db_json/orders")
items = spark.read.json("/public/retail_db_json/order_items")

# Inferred columns come in alphabetical order, so name them in the order wanted.
reserved = (
    orders.where(F.col("order_status") == "PAYMENT_REVIEW")
    .join(items, orders.order_id == items.order_item_order_id)
    .groupBy("order_id", "order_date", "order_customer_id")
    .agg(F.sum("order_item_quantity").alias("units"))
)

reserved.write.csv("/user/learner/reserved_stock", sep="|")
