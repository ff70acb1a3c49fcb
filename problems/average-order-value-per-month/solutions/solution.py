from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
items = spark.read.csv(
    "/public/retail_db/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)

days = (
    orders.join(items, "order_id")
    .groupBy("order_date")
    .agg((F.sum("subtotal") / F.countDistinct("order_id")).alias("order_value"))
)

# Averaging the days gives each the same weight, however many orders it had.
months = (
    days.groupBy(F.month("order_date").alias("order_month"))
    .agg(F.round(F.avg("order_value"), 2).alias("avg_rev_per_month"))
    .orderBy("order_month")
)

months.coalesce(1).write.json("/user/learner/monthly_order_value")
