import org.apache.spark.sql.expressions.Window

val employees = spark.read
  .schema("""employee_id int, first_name string, last_name string, email string, phone_number string,
    hire_date string, job_id string, salary double, commission_pct double, manager_id int,
    department_id int""")
  .option("sep", "\t")
  .option("nullValue", "null")
  .csv("/public/hr_db/employees")

val department = Window.partitionBy("department_id")
val bestPaid = department.orderBy($"salary".desc)
// Only the row number breaks ties. In the ranks' window, the id would leave no ties to share a rank.
val bestPaidThenId = department.orderBy($"salary".desc, $"employee_id")

val ranks = employees.where($"department_id".isNotNull).select(
  $"employee_id", $"department_id", $"salary",
  rank().over(bestPaid).as("salary_rank"),
  dense_rank().over(bestPaid).as("salary_dense_rank"),
  row_number().over(bestPaidThenId).as("salary_row_number")
)

ranks.orderBy($"department_id", $"salary".desc).write.option("sep", ";").csv("/user/learner/salary_ranks")
