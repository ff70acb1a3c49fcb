spark.table("retail.customers")
  .where($"customer_state" === "NY")
  .join(spark.table("retail.orders"), $"order_customer_id" === $"customer_id", "left")
  .write.format("avro").option("compression", "deflate").save("/user/learner/ny_history")
