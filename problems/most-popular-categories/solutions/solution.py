from pyspark.sql import functions as F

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

popular = (
    items.join(products, "product_id")
    .join(categories, "category_id")
    .groupBy("category_name")
    .agg(F.count("*").alias("order_count"))
    .orderBy(F.desc("order_count"), "category_name")
    .limit(10)
)

popular.write.csv("/user/learner/popular_categories", sep="\t", compression="gzip")
