import org.apache.spark.sql.functions._

val older = spark.read.parquet("/data/finance/refunds/old.parquet").withColumnRenamed("amount", "amount_cents")

val newer = spark.read.parquet("/data/finance/refunds/new.parquet").select(
  $"refund_id",
  regexp_replace($"customer_id", "^C", "").cast("int").as("customer_id"),
  round($"amount" * 100).cast("long").as("amount_cents")
)

older.unionByName(newer).write.option("compression", "gzip").parquet("/user/learner/refunds")
