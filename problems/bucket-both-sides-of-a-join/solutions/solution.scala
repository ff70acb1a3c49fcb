import org.apache.spark.sql.functions._

spark.sql("CREATE DATABASE IF NOT EXISTS club")
for (name <- Seq("members", "bookings")) {
  spark.read.parquet(s"/data/club/$name").write.format("parquet").bucketBy(3, "member_id").saveAsTable(s"club.$name")
}

spark.conf.set("spark.sql.autoBroadcastJoinThreshold", -1)
val joined = spark.table("club.members").join(spark.table("club.bookings"), Seq("member_id"), "left")
val counts = joined.groupBy("member_id").agg(count("booking_id").as("booking_count"))
counts.explain()
counts.write.json("/user/learner/bookings_per_member")
