from pyspark.sql import functions as F

spark.sql("CREATE DATABASE IF NOT EXISTS club")
for name in ("members", "bookings"):
    rows = spark.read.parquet("/data/club/" + name)
    rows.write.format("parquet").bucketBy(3, "member_id").saveAsTable("club." + name)

spark.conf.set("spark.sql.autoBroadcastJoinThreshold", -1)
joined = spark.table("club.members").join(spark.table("club.bookings"), "member_id", "left")
counts = joined.groupBy("member_id").agg(F.count("booking_id").alias("booking_count"))
counts.explain()
counts.write.json("/user/learner/bookings_per_member")
