visits = spark.read.parquet("/data/web/visits")

(
    visits.repartition(4, "visitor_id")  # the same hash as the buckets', so each task has one
    .write.format("orc")
    .bucketBy(4, "visitor_id")
    .sortBy("visitor_id", "visit_date")
    .saveAsTable("default.visits_by_visitor")
)
