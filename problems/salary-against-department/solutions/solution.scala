import org.apache.spark.sql.expressions.Window

val employees = spark.read
  .schema("""employee_id int, first_name string, last_name string, email string, phone_number string,
    hire_date string, job_id string, salary double, commission_pct double, manager_id int,
    department_id int""")
  .option("sep", "\t")
  .option("nullValue", "null")
  .csv("/public/hr_db/employees")

// No orderBy on this window: with one, each figure would stop at the current row.
val department = Window.partitionBy("department_id")

val review = employees.where($"department_id".isNotNull).select(
  $"employee_id", $"department_id", $"salary",
  sum("salary").over(department).as("salary_expense"),
  min("salary").over(department).as("least_salary"),
  max("salary").over(department).as("highest_salary"),
  round(avg("salary").over(department), 2).as("average_salary"),
  round($"salary" * 100 / sum("salary").over(department), 2).as("salary_pct")
)

review.coalesce(1).write.option("header", true).csv("/user/learner/salary_review")
