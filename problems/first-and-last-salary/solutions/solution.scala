import org.apache.spark.sql.expressions.Window

val employees = spark.read
  .schema("""employee_id int, first_name string, last_name string, email string, phone_number string,
    hire_date string, job_id string, salary double, commission_pct double, manager_id int,
    department_id int""")
  .option("sep", "\t")
  .option("nullValue", "null")
  .csv("/public/hr_db/employees")

// The default frame ends at the current row, which would make everyone their own last.
val department = Window.partitionBy("department_id")
  .orderBy($"salary".desc, $"employee_id")
  .rowsBetween(Window.unboundedPreceding, Window.unboundedFollowing)

val payRange = employees.where($"department_id".isNotNull).select(
  $"employee_id", $"department_id", $"salary",
  first("salary").over(department).as("top_salary"),
  first("employee_id").over(department).as("top_employee_id"),
  last("salary").over(department).as("bottom_salary"),
  last("employee_id").over(department).as("bottom_employee_id")
)

payRange.orderBy($"department_id", $"salary".desc)
  .write.option("compression", "none").parquet("/user/learner/pay_range")
