import org.apache.spark.sql.functions._

val members = spark.read.format("avro").schema("member_id int, points int, tier string").load("/data/loyalty/members")

val totals = members.na.fill(Map("tier" -> "basic", "points" -> 0))
  .groupBy("tier")
  .agg(count("*").as("member_count"), sum("points").as("total_points"))
totals.write.json("/user/learner/tier_totals")
