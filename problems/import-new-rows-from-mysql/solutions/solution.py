from pyspark.sql import functions as F

target = "/user/learner/shipments"
last_id = spark.read.parquet(target).agg(F.max("shipment_id")).first()[0]

login = {"user": "learner", "password": "practice"}
shipments = spark.read.jdbc("jdbc:mysql://localhost", "logistics.shipments", properties=login)
shipments.where(F.col("shipment_id") > last_id).write.mode("append").parquet(target)
