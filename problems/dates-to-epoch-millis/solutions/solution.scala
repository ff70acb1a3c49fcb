import org.apache.spark.sql.functions._

// unix_timestamp gives seconds.
val heldSince = unix_timestamp(to_timestamp($"order_date")) * 1000

spark.read.parquet("/data/lake/orders")
  .where($"order_status" === "ON_HOLD")
  .select($"order_id", $"order_customer_id", heldSince.as("held_since"))
  .write.format("avro").option("compression", "deflate").save("/user/learner/held_orders")
