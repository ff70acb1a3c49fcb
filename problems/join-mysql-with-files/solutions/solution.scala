import org.apache.spark.sql.functions._

val accounts = spark.read.format("jdbc")
  .options(Map("url" -> "jdbc:mysql://localhost", "user" -> "learner", "password" -> "practice"))
  .option("dbtable", "crm.accounts")
  .load()
val calls = spark.read
  .schema("call_id int, caller_id int, seconds int")
  .option("sep", "\t")
  .csv("/data/call_centre/calls")

val totals = calls.join(broadcast(accounts), $"caller_id" === $"account_id", "left")
  .na.fill(Map("plan" -> "none"))
  .groupBy("plan")
  .agg(count("*").as("call_count"), countDistinct("caller_id").as("caller_count"))
totals.write.option("header", true).csv("/user/learner/calls_by_plan")
