customers = spark.table("retail.customers").where("customer_state = 'NY'")
orders = spark.table("retail.orders")

history = customers.join(orders, customers.customer_id == orders.order_customer_id, "left")
history.write.format("avro").option("compression", "deflate").save("/user/learner/ny_history")
