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
departments = spark.read.csv(
    "/public/retail_db/departments",
    schema="department_id int, department_name string",
)

revenue = (
    orders.where(~F.col("order_status").isin("CANCELED", "SUSPECTED_FRAUD"))
    .join(items, "order_id")
    .join(products, "product_id")
    .join(categories, "category_id")
    .join(departments, "department_id")
    .groupBy("department_name", F.year("order_date").alias("order_year"))
    .agg(F.round(F.sum("subtotal"), 2).alias("revenue"))
    .orderBy("department_name", "order_year")
)

spark.sql("CREATE DATABASE reports")
revenue.write.format("parquet").saveAsTable("reports.department_revenue")
