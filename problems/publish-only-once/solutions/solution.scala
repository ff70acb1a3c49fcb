import org.apache.spark.sql.functions._

val claims = spark.read.parquet("/data/insurance/claims")

for (reportYear <- Seq(2013, 2014)) {
  val report = claims.where(year($"filed_on") === reportYear).groupBy("reason").agg(count("*").as("claims"))
  report.write.mode("ignore").parquet(s"/user/learner/claim_reports/$reportYear")
}
