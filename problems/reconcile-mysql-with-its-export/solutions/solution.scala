import org.apache.spark.sql.functions._

val live = spark.read.format("jdbc")
  .options(Map("url" -> "jdbc:mysql://localhost", "user" -> "learner", "password" -> "practice"))
  .option("dbtable", "billing.invoices")
  .load()
val copy = spark.read.format("avro").load("/data/billing/export")

val isSame = (live("status") <=> copy("status")) && (live("coupon") <=> copy("coupon"))
val finding = when(copy("invoice_id").isNull, "missing")
  .when(live("invoice_id").isNull, "extra")
  .when(!isSame, "changed")

val findings = live.join(copy, live("invoice_id") === copy("invoice_id"), "full")
  .select(coalesce(live("invoice_id"), copy("invoice_id")).as("invoice_id"), finding.as("finding"))
findings.where($"finding".isNotNull).write.csv("/user/learner/invoice_findings")
