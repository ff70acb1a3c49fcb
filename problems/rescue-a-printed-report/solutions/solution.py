from pyspark.sql import functions as F

lines = spark.read.text("/data/rescued/stock_report.txt")
fields = F.split("value", "!")

pallets = lines.where(F.col("value").rlike(r"^ *\d+ !")).select(
    F.trim(fields[0]).cast("int").alias("pallet_id"),
    F.trim(fields[1]).alias("aisle"),
    F.trim(fields[2]).cast("int").alias("weight_kg"),
)
pallets.distinct().write.orc("/user/learner/pallets")
