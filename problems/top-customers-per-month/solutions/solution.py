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
customers = spark.read.csv(
    "/public/retail_db/customers",
    schema="""customer_id int, customer_fname string, customer_lname string, email string, password string,
        street string, city string, state string, zipcode string""",
)

biggest_of_month = Window.partitionBy("order_month").orderBy(F.desc("total"))

# Group by the id: many customers share a name.
winners = (
    orders.where(~F.col("order_status").isin("CANCELED", "SUSPECTED_FRAUD"))
    .where(F.year("order_date") == 2013)
    .join(items, "order_id")
    .groupBy(F.date_format("order_date", "MMM").alias("order_month"), "order_customer_id")
    .agg(F.round(F.sum("subtotal"), 2).alias("total"))
    .withColumn("total_rank", F.dense_rank().over(biggest_of_month))
    .where(F.col("total_rank") <= 3)
    .join(customers, F.col("order_customer_id") == F.col("customer_id"))
    .withColumn("customer_name", F.concat_ws(" ", "customer_fname", "customer_lname"))
    .select("order_month", "customer_name", "total", "total_rank")
    .orderBy("order_month", "total_rank")
)

spark.sql("CREATE DATABASE loyalty")
winners.write.format("orc").saveAsTable("loyalty.top_customers")
