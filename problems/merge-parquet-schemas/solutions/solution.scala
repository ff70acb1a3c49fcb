val sales = spark.read.option("mergeSchema", true).parquet("/data/archive/sales")

val filled = sales.na.fill(Map("channel" -> "store")).select("order_id", "order_status", "till", "channel")
filled.write.orc("/user/learner/all_sales")
