from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)

totals = orders.groupBy("order_date", "order_status").agg(F.count("*").alias("total"))

totals.write.orc("/user/learner/status_by_day")
