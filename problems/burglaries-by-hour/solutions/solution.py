from pyspark.sql import functions as F

reports = spark.read.csv("/data/police/reports", sep="|", header=True)

# hh with a is the 12-hour clock. HH would ignore the PM.
occurred_at = F.to_timestamp("occurred_at", "MM/dd/yyyy hh:mm:ss a")

(
    reports.where(F.col("primary_type") == "BURGLARY")
    .groupBy(F.hour(occurred_at).alias("hour"))
    .count()
    .orderBy("hour")
    .write.csv("/user/learner/burglary_hours", sep="\u0001", compression="lz4")
)
