import calendar

from pyspark.sql import Window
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

month_name = F.udf(lambda number: calendar.month_abbr[number], "string")
# July occurs twice, so the year belongs in the partition.
best_of_month = Window.partitionBy("order_year", "order_month").orderBy(F.desc("revenue"))

top_products = (
    orders.where(~F.col("order_status").isin("CANCELED", "SUSPECTED_FRAUD"))
    .join(items, "order_id")
    .join(products, "product_id")
    .groupBy(F.year("order_date").alias("order_year"), F.month("order_date").alias("order_month"), "product_name")
    .agg(F.round(F.sum("subtotal"), 2).alias("revenue"))
    .withColumn("revenue_rank", F.dense_rank().over(best_of_month))
    .where(F.col("revenue_rank") <= 5)
    .withColumn("order_month", month_name("order_month"))
    .orderBy("order_year", "order_month", "revenue_rank")
)

top_products.write.json("/user/learner/monthly_top_products", compression="bzip2")
