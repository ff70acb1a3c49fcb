import org.apache.spark.sql.functions._

val reports = spark.read.option("sep", "|").option("header", true).csv("/data/police/reports")

// hh with a is the 12-hour clock. HH would ignore the PM.
val occurredAt = to_timestamp($"occurred_at", "MM/dd/yyyy hh:mm:ss a")

reports.where($"primary_type" === "BURGLARY")
  .groupBy(hour(occurredAt).as("hour"))
  .count()
  .orderBy("hour")
  .write.option("sep", "\u0001").option("compression", "lz4").csv("/user/learner/burglary_hours")
