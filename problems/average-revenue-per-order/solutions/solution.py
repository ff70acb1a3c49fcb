from pyspark.sql import functions as F

items = spark.read.csv(
    "/public/retail_db/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)

# The distinct ids among the items are exactly the orders that have any.
average = items.agg(F.round(F.sum("subtotal") / F.countDistinct("order_id"), 2).alias("avg_rev_per_order"))

average.write.csv("/user/learner/average_order")
