val parcels = spark.read.option("mergeSchema", true).parquet("/data/logistics/parcels")

val shipped = parcels.where($"shipping".isNotNull).select("shipping.*").na.fill(Map("carrier" -> "unknown"))
shipped.groupBy("speed", "carrier").count().write.option("sep", "|").csv("/user/learner/parcel_counts")
