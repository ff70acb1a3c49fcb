import org.apache.spark.sql.functions._

// substring takes a start, counted from 1, and a length.
val ledger = spark.read.text("/data/mainframe/ledger").select(
  substring($"value", 1, 8).cast("int").as("order_id"),
  to_date(substring($"value", 9, 8), "yyyyMMdd").as("order_date"),
  trim(substring($"value", 17, 16)).as("order_status"),
  (substring($"value", 33, 9).cast("long") / 100).as("amount")
)

ledger.write.option("compression", "none").parquet("/user/learner/ledger")
