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
    "/public/retail_db/products",
    schema="product_id int, category_id int, product_name string, description string, price double, image string",
    escape='"',
)
categories = spark.read.csv(
    "/public/retail_db/categories",
    schema="category_id int, department_id int, category_name string",
)

quarters = ["Q1", "Q2", "Q3", "Q4"]
# A number plus null is null, so an empty quarter counts as 0 in the total.
total = sum(F.coalesce(quarter, F.lit(0)) for quarter in quarters)

by_quarter = (
    orders.where(~F.col("order_status").isin("CANCELED", "SUSPECTED_FRAUD"))
    .join(items, "order_id")
    .join(products, "product_id")
    .join(categories, "category_id")
    .withColumn("quarter", F.concat(F.lit("Q"), F.quarter("order_date")))
    .groupBy("category_name", F.year("order_date").alias("order_year"))
    .pivot("quarter", quarters)
    .agg(F.round(F.sum("subtotal"), 2))
    .withColumn("total_sales", F.round(total, 2))
    .orderBy(F.desc("total_sales"))
)

by_quarter.coalesce(1).write.csv("/user/learner/category_quarters", header=True)
