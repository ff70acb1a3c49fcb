from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
items = spark.read.csv(
    "/public/retail_db/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)

monthly = (
    orders.join(items, "order_id")
    .groupBy(F.year("order_date").alias("order_year"), F.month("order_date").alias("order_month"))
    .agg(F.round(F.sum("subtotal"), 2).alias("tot_revenue"))
    .orderBy("order_year", "order_month")
)

monthly.write.csv("/user/learner/monthly_revenue", header=True)
