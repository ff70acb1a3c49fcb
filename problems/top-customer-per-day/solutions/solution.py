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

biggest_of_day = Window.partitionBy("order_date").orderBy(F.desc("total"))

# Rounding before the ranking lets equal amounts tie.
winners = (
    orders.where(~F.col("order_status").isin("CANCELED", "SUSPECTED_FRAUD"))
    .join(items, "order_id")
    .groupBy("order_date", F.col("order_customer_id").alias("customer_id"))
    .agg(F.round(F.sum("subtotal"), 2).alias("total"))
    .withColumn("place", F.rank().over(biggest_of_day))
    .where(F.col("place") == 1)
    .join(customers, "customer_id")
    .withColumn("customer_name", F.concat_ws(" ", "customer_fname", "customer_lname"))
    .select("order_date", "customer_id", "customer_name", "total")
    .orderBy("order_date")
)

winners.write.csv("/user/learner/customer_of_the_day", sep="\t", compression="snappy")
