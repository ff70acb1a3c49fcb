val orders = spark.read.json("/public/retail_db_json/orders")
val items = spark.read.json("/public/retail_db_json/order_items")

// Inferred columns come in alphabetical order, so name them in the order wanted.
val reserved = orders.where($"order_status" === "PAYMENT_REVIEW")
  .join(items, $"order_id" === $"order_item_order_id")
  .groupBy("order_id", "order_date", "order_customer_id")
  .agg(sum("order_item_quantity").as("units"))

reserved.write.option("sep", "|").csv("/user/learner/reserved_stock")
