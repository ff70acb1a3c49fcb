from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)

counts = orders.groupBy("order_status").agg(F.count("*").alias("status_count"))
counts.orderBy(F.desc("status_count")).coalesce(1).write.csv("/user/learner/status_counts", header=True)
