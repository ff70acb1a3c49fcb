from pyspark.sql import functions as F

deliveries = spark.read.csv(
    "/data/logistics/deliveries", schema="delivery_id int, customer_id int, delivered_on date", header=True
)

(
    deliveries.withColumn("delivery_year", F.year("delivered_on"))
    .write.format("parquet")
    .partitionBy("delivery_year")
    .bucketBy(3, "customer_id")
    .option("path", "/user/learner/tables/deliveries")
    .saveAsTable("default.deliveries")
)
