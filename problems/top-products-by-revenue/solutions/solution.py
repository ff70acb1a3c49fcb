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


def best_earners(lines, count):
    return (
        lines.groupBy("product_id")
        .agg(F.round(F.sum("subtotal"), 2).alias("product_revenue"))
        .join(products, "product_id")
        .select("product_id", "category_id", "product_name", "product_revenue")
        .orderBy(F.desc("product_revenue"), "product_id")
        .limit(count)
    )


valid_orders = orders.where(~F.col("order_status").isin("CANCELED", "SUSPECTED_FRAUD"))
valid_items = items.join(valid_orders, "order_id", "left_semi")

best_earners(items, 1).write.csv("/user/learner/best_earner", sep="|")
best_earners(valid_items, 10).write.csv("/user/learner/top_ten_products", sep="|")
