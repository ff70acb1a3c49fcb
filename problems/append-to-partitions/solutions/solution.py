from pyspark.sql import functions as F

batch = spark.read.csv("/data/meters/batch", schema="reading_id int, region string, kwh int", header=True)

readings = batch.withColumn("region", F.lower(F.col("region")))
readings.write.mode("append").partitionBy("region").json("/user/learner/readings", compression="gzip")
