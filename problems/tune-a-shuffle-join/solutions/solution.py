from pyspark.sql import functions as F

# Unlike memory and cores, these can be changed in a running session.
spark.conf.set("spark.sql.shuffle.partitions", 4)
spark.conf.set("spark.sql.autoBroadcastJoinThreshold", -1)

orders = spark.read.orc("/data/lake/orders")
customers = spark.read.format("avro").load("/data/lake/customers")

(
    orders.where(F.col("order_status") == "PENDING_PAYMENT")
    .join(customers, F.col("order_customer_id") == F.col("customer_id"))
    .groupBy("customer_state")
    .agg(F.count("*").alias("order_count"))
    .write.orc("/user/learner/unpaid_by_state", compression="none")
)
