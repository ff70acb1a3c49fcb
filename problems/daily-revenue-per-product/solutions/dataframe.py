from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
items = spark.read.csv(
    "/public/retail_db/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)
products = spark.read.csv(
    "file:///data/retail_db/products",
    schema="product_id int, category_id int, product_name string, description string, price double, image string",
    escape='"',
)

daily_revenue = (
    orders.where(F.col("order_status").isin("COMPLETE", "CLOSED"))
    .join(items, "order_id")
    .join(products, "product_id")
    .groupBy("order_date", "product_id", "product_name")
    .agg(F.sum("subtotal").alias("daily_revenue_per_product"))
    .select("order_date", "daily_revenue_per_product", "product_name")
    .orderBy("order_date", F.desc("daily_revenue_per_product"))
    .cache()
)

daily_revenue.write.csv("/user/learner/daily_revenue_txt")
daily_revenue.write.format("avro").save("/user/learner/daily_revenue_avro")
