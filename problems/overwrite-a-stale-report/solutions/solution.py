from pyspark.sql import functions as F

report = (
    spark.read.parquet("/data/lake/customers")
    .groupBy("customer_state")
    .agg(F.count("*").alias("customer_count"), F.countDistinct("customer_city").alias("city_count"))
)

report.write.csv("/user/learner/state_report", mode="overwrite", sep="\t", compression="snappy")
