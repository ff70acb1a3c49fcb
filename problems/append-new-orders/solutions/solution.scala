val orderLog = "/user/learner/order_log"
val schema = "order_id int, order_date string, order_status string"

val delivery = spark.read.schema(schema).option("header", true).csv("/data/incoming/orders")
val logged = spark.read.schema(schema).json(orderLog)

// Appending compares nothing, so repeats and the orders already logged are taken out first.
delivery.distinct.join(logged, Seq("order_id"), "left_anti")
  .write.mode("append").option("compression", "deflate").json(orderLog)
