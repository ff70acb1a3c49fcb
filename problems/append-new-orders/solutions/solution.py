LOG = "/user/learner/order_log"
SCHEMA = "order_id int, order_date string, order_status string"

delivery = spark.read.csv("/data/incoming/orders", schema=SCHEMA, header=True)
logged = spark.read.json(LOG, schema=SCHEMA)

# Appending compares nothing, so repeats and the orders already logged are taken out first.
new_orders = delivery.distinct().join(logged, "order_id", "left_anti")
new_orders.write.json(LOG, mode="append", compression="deflate")
