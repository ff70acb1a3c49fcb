from pyspark.sql import Window
from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
items = spark.read.csv(
    "/public/retail_db/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)

best_of_day = Window.partitionBy("order_date").orderBy(F.desc("revenue"))

top_products = (
    orders.where(F.col("order_status").isin("COMPLETE", "CLOSED"))
    .join(items, "order_id")
    .groupBy("order_date", "product_id")
    .agg(F.round(F.sum("subtotal"), 2).alias("revenue"))
    .withColumn("revenue_rank", F.rank().over(best_of_day))
    .where(F.col("revenue_rank") <= 5)
    .orderBy("order_date", "revenue_rank")
)

top_products.write.format("avro").option("compression", "deflate").save("/user/learner/daily_top_products")
