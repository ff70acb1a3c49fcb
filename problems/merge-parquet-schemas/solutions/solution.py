sales = spark.read.option("mergeSchema", True).parquet("/data/archive/sales")

filled = sales.fillna({"channel": "store"}).select("order_id", "order_status", "till", "channel")
filled.write.orc("/user/learner/all_sales")
