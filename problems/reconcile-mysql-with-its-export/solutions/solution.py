from pyspark.sql import functions as F

login = {"user": "learner", "password": "practice"}
live = spark.read.jdbc("jdbc:mysql://localhost", "billing.invoices", properties=login)
export = spark.read.format("avro").load("/data/billing/export")

is_same = live.status.eqNullSafe(export.status) & live.coupon.eqNullSafe(export.coupon)
finding = (
    F.when(export.invoice_id.isNull(), "missing").when(live.invoice_id.isNull(), "extra").when(~is_same, "changed")
)

findings = live.join(export, live.invoice_id == export.invoice_id, "full").select(
    F.coalesce(live.invoice_id, export.invoice_id).alias("invoice_id"), finding.alias("finding")
)
findings.dropna(subset="finding").write.csv("/user/learner/invoice_findings")
