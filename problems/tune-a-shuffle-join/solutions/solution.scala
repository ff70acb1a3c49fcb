import org.apache.spark.sql.functions._

// Unlike memory and cores, these can be changed in a running session.
spark.conf.set("spark.sql.shuffle.partitions", 4)
spark.conf.set("spark.sql.autoBroadcastJoinThreshold", -1)

val orders = spark.read.orc("/data/lake/orders")
val customers = spark.read.format("avro").load("/data/lake/customers")

orders.where($"order_status" === "PENDING_PAYMENT")
  .join(customers, $"order_customer_id" === $"customer_id")
  .groupBy("customer_state")
  .agg(count("*").as("order_count"))
  .write.option("compression", "none").orc("/user/learner/unpaid_by_state")
