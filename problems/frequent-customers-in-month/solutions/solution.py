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

frequent = (
    orders.where(~F.col("order_status").isin("CANCELED", "SUSPECTED_FRAUD"))
    .where(F.col("order_date").startswith("2013-08"))
    .groupBy(F.col("order_customer_id").alias("customer_id"))
    .agg(F.count("*").alias("order_count"))
    .where(F.col("order_count") >= 4)
    .join(customers, "customer_id")
    .select("customer_id", "customer_fname", "customer_lname", "order_count")
    .orderBy(F.desc("order_count"), "customer_id")
)

frequent.write.csv("/user/learner/frequent_customers", sep="\t", header=True)
