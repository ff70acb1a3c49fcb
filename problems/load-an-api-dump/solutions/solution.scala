import org.apache.spark.sql.functions._

val answer = spark.read.option("multiLine", true).json("/data/partner/answer.json")

val orders = answer
  .select(explode($"result.orders").as("entry"))
  .select($"entry.ref".as("order_id"), $"entry.buyer.id".as("customer_id"), $"entry.status")
orders.write.parquet("/user/learner/partner_orders")
