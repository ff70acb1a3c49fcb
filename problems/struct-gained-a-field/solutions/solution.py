parcels = spark.read.option("mergeSchema", True).parquet("/data/logistics/parcels")

shipped = parcels.where("shipping is not null").select("shipping.*").fillna({"carrier": "unknown"})
shipped.groupBy("speed", "carrier").count().write.csv("/user/learner/parcel_counts", sep="|")
