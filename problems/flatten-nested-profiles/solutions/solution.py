from pyspark.sql import functions as F

profiles = spark.read.json("/data/web/profiles")

flat = profiles.where(F.col("address").isNotNull()).select(
    F.col("id").alias("customer_id"),
    F.concat_ws(" ", "name.given", "name.family").alias("full_name"),
    "address.region.state",
    "address.region.zip",
)
flat.write.csv("/user/learner/flat_profiles", sep="\t")
