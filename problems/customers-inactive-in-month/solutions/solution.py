from pyspark.sql import functions as F

customers = spark.read.csv(
    "/public/retail_db/customers",
    schema="""customer_id int, customer_fname string, customer_lname string, email string, password string,
        street string, city string, state string, zipcode string""",
)
orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
items = spark.read.csv(
    "/public/retail_db/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal double, price double",
)

# Every condition goes on the orders before the anti join.
purchases = (
    orders.where(~F.col("order_status").isin("CANCELED", "SUSPECTED_FRAUD"))
    .where(F.col("order_date").startswith("2013-08"))
    .join(items, "order_id", "left_semi")
)

inactive = customers.join(purchases, customers.customer_id == purchases.order_customer_id, "left_anti")
names = inactive.select("customer_id", F.concat_ws(" ", "customer_fname", "customer_lname").alias("customer_name"))

names.repartition(2).write.csv("/user/learner/inactive_customers", sep="|", compression="gzip")
