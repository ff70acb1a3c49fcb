from pyspark.sql import functions as F

orders = spark.read.csv(
    "/data/march_orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)

orders.orderBy("order_date", F.desc("order_status")).write.csv("/user/learner/by_date_and_status")
orders.orderBy(F.desc("order_date"), "order_customer_id").write.csv("/user/learner/by_date_and_customer")

# Repartition first: a shuffle after the sort would undo it.
batches = orders.repartition(3).sortWithinPartitions("order_status", F.desc("order_id"))
batches.write.csv("/user/learner/work_batches")
