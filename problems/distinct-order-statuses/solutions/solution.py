from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
statuses = orders.select("order_status").distinct()

statuses.orderBy("order_status").coalesce(1).write.csv("/user/learner/statuses")
statuses.agg(F.count("*").alias("status_count")).write.json("/user/learner/status_total")
