from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)

orders.where(F.dayofmonth("order_date") == 1).write.csv("/user/learner/payday_orders", sep="\t")
