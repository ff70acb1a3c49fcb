from functools import reduce

from pyspark.sql import DataFrame
from pyspark.sql import functions as F


def profile(table):
    # As text, "9" would be higher than "58".
    ids = spark.read.csv(f"/public/retail_db/{table}", schema="id int")
    return ids.select(F.lit(table), F.count("*"), F.min("id"), F.max("id"))


tables = ["departments", "categories", "products", "customers", "orders", "order_items"]
reduce(DataFrame.union, map(profile, tables)).write.csv("/user/learner/table_profile")

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
orders.agg(
    F.countDistinct("order_customer_id").alias("customer_count"),
    F.min("order_date").alias("first_order_date"),
    F.max("order_date").alias("last_order_date"),
).write.json("/user/learner/order_summary")
