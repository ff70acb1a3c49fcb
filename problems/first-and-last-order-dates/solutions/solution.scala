import org.apache.spark.sql.functions._

// Parse first: as text, these dates would be compared by the day of the month.
val orders = spark.read.json("/data/survey/orders").withColumn("day", to_date($"ordered_on", "dd/MM/yyyy"))

orders.groupBy("customer_id")
  .agg(min("day").as("first_order"), max("day").as("last_order"), count("*").as("order_count"))
  .where($"order_count" >= 2)
  .select($"customer_id", $"first_order", $"last_order", datediff($"last_order", $"first_order").as("days_between"))
  .write.format("avro").option("compression", "xz").save("/user/learner/customer_spans")
