val older = spark.read.format("avro").load("/data/crm/addresses/older.avro").withColumnRenamed("zip", "postal_code")
val newer = spark.read.format("avro").load("/data/crm/addresses/newer.avro")

val addresses = older.join(newer, Seq("customer_id"), "left_anti").unionByName(newer)
addresses.write.format("avro").option("compression", "deflate").save("/user/learner/addresses")
