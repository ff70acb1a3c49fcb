from pyspark.sql import Window
from pyspark.sql import functions as F

items = spark.read.csv(
    "/data/order_items",
    schema="""order_item_id int, order_item_order_id int, order_item_product_id int, order_item_quantity int,
        order_item_subtotal double, order_item_product_price double""",
)

# No orderBy on this window: with one, the sum would be a running total.
order = Window.partitionBy("order_item_order_id")
with_total = items.withColumn("order_revenue", F.round(F.sum("order_item_subtotal").over(order), 2))

with_total.write.format("avro").save("/user/learner/items_with_total")
