spark.read.json("/data/warehouse/scans")
  .distinct()
  .repartition(3) // coalesce(3) cannot raise the count, and distinct may leave fewer than three partitions
  .write.option("compression", "bzip2").json("/user/learner/scans_compacted")
