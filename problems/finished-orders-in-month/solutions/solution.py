from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)

finished = F.col("order_status").isin("COMPLETE", "CLOSED")
in_january = F.col("order_date").startswith("2014-01")
orders.where(finished & in_january).write.json("/user/learner/january_orders")
