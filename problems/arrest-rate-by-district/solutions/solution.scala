import org.apache.spark.sql.functions._

spark.read.orc("/data/police/incidents")
  .where($"year" === 2016)
  .groupBy("district")
  .agg(count("*").as("incidents"), sum($"arrest".cast("int")).as("arrests")) // count would include false
  .withColumn("arrest_pct", round($"arrests" * 100 / $"incidents", 1))
  .orderBy($"arrests".desc, $"district")
  .coalesce(1)
  .write.json("/user/learner/arrest_rates")
