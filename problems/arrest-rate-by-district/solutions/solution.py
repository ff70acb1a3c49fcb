from pyspark.sql import functions as F

(
    spark.read.orc("/data/police/incidents")
    .where(F.col("year") == 2016)
    .groupBy("district")
    # count("arrest") would count the false ones too.
    .agg(F.count("*").alias("incidents"), F.sum(F.col("arrest").cast("int")).alias("arrests"))
    .withColumn("arrest_pct", F.round(100 * F.col("arrests") / F.col("incidents"), 1))
    .orderBy(F.desc("arrests"), "district")
    .coalesce(1)
    .write.json("/user/learner/arrest_rates")
)
