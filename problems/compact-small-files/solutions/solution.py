scans = spark.read.json("/data/warehouse/scans")

# coalesce(3) cannot raise the count, and distinct may leave fewer than three partitions.
scans.distinct().repartition(3).write.json("/user/learner/scans_compacted", compression="bzip2")
