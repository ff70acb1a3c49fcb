import org.apache.spark.sql.functions._

val lines = spark.read.text("/data/partner/feed")

// Without ^ and $, rlike would accept a line that merely contains a good record.
val isGood = $"value".rlike("""^\d+\|[^|]+\|\d+\|[^|]+$""")
val fields = split($"value", """\|""")

val clean = lines.where(isGood).select(
  fields(0).cast("int").as("order_id"),
  fields(1).cast("date").as("order_date"),
  fields(2).cast("int").as("order_customer_id"),
  fields(3).as("order_status")
)

clean.write.option("compression", "zlib").orc("/user/learner/feed_clean")
lines.where(!isGood).write.text("/user/learner/feed_rejected")
