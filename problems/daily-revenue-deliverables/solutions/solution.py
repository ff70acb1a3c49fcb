import os
import shutil
import subprocess

from pyspark.sql import functions as F

TEXT = "/user/learner/daily_revenue_txt"
AVRO = "/user/learner/daily_revenue_avro"
COPIES = "/home/learner/daily_revenue"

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

sort_keys = [F.asc("order_date"), F.desc("daily_revenue_per_product")]
daily_revenue = (
    orders.where(F.col("order_status").isin("COMPLETE", "CLOSED"))
    .join(items, "order_id")
    .join(products, "product_id")
    .groupBy("order_date", "product_id", "product_name")
    .agg(F.sum("subtotal").alias("daily_revenue_per_product"))
    .select("order_date", "daily_revenue_per_product", "product_name")
    # Two ranges, each sorted, make two files that continue one another.
    .repartitionByRange(2, *sort_keys)
    .sortWithinPartitions(*sort_keys)
    .cache()
)

daily_revenue.write.csv(TEXT)
daily_revenue.write.format("avro").save(AVRO)

os.makedirs(COPIES)
subprocess.run(["hdfs", "dfs", "-get", TEXT, AVRO, COPIES], check=True)
shutil.copy(__file__, "/home/learner/daily_revenue_solution.txt")
