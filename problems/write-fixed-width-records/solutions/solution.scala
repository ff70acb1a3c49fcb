import org.apache.spark.sql.functions._

val cents = round($"salary" * 100).cast("long")
val record = concat(
  lpad($"employee_id", 6, "0"),
  rpad(upper($"last_name"), 6, " "), // rpad also cuts what is too long
  rpad($"job_id", 12, " "),
  lpad(cents, 10, " ")
)

spark.read.json("/data/hr/staff")
  .select(record.as("record"))
  .orderBy("record")
  .coalesce(1)
  .write.option("compression", "deflate").text("/user/learner/bank_transfer")
