import org.apache.spark.sql.functions._

val staff = spark.read
  .schema("employee_id int, last_name string, phone_number string, salary double, commission_pct double")
  .option("sep", "\u0001")
  .option("nullValue", "\\N")
  .csv("/data/hr/export")

// Without coalesce, a null commission would make the whole product null.
val totalPay = $"salary" * (coalesce($"commission_pct", lit(0)) + 1)

staff.select($"employee_id", $"last_name", $"phone_number", round(totalPay, 2).as("total_pay"))
  .write.option("compression", "gzip").json("/user/learner/staff_pay")
