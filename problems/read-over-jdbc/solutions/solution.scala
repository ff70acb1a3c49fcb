val connection = Map("url" -> "jdbc:mysql://localhost", "user" -> "learner", "password" -> "practice")

val orders = spark.read.format("jdbc").options(connection).option("dbtable", "retail_db.orders").load()
orders.select("order_id", "order_customer_id", "order_status").write.format("avro").save("/user/learner/mysql_orders")

// The bounds only place the cuts. The first and last partition take all that lies outside them.
val items = spark.read.format("jdbc")
  .options(connection)
  .option("dbtable", "retail_db.order_items")
  .option("partitionColumn", "order_item_order_id")
  .option("lowerBound", 10000)
  .option("upperBound", 20000)
  .option("numPartitions", 4)
  .load()
items.write.parquet("/user/learner/mysql_order_items")
