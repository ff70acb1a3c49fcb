from pyspark.sql import functions as F

items = spark.read.csv(
    "/public/retail_db/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)

revenue = items.groupBy("order_id").agg(F.round(F.sum("subtotal"), 2).alias("order_revenue"))
revenue.write.parquet("/user/learner/order_revenue", compression="gzip")
