from pyspark.sql import functions as F

signups = spark.read.json("/data/web/signups")

# The comparison is not true for a null either, so that goes to otherwise as well.
city = F.when(F.trim(F.col("city")) != "", F.col("city")).otherwise("UNKNOWN")

(
    signups.where(F.col("state").isNotNull())
    .select("customer_id", city.alias("city"), "state", "zipcode")
    .write.format("avro")
    .option("compression", "uncompressed")
    .save("/user/learner/addresses")
)
