avro = spark.read.format("avro")
older = avro.load("/data/crm/addresses/older.avro").withColumnRenamed("zip", "postal_code")
newer = avro.load("/data/crm/addresses/newer.avro")

addresses = older.join(newer, "customer_id", "left_anti").unionByName(newer)
addresses.write.format("avro").option("compression", "deflate").save("/user/learner/addresses")
