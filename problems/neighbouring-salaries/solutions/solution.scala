import org.apache.spark.sql.expressions.Window

val employees = spark.read
  .schema("""employee_id int, first_name string, last_name string, email string, phone_number string,
    hire_date string, job_id string, salary double, commission_pct double, manager_id int,
    department_id int""")
  .option("sep", "\t")
  .option("nullValue", "null")
  .csv("/public/hr_db/employees")

// Salaries tie, so the id is needed to settle who is next to whom.
val ladder = Window.partitionBy("department_id").orderBy($"salary".desc, $"employee_id")

val neighbours = employees.where($"department_id".isNotNull).select(
  $"employee_id", $"department_id", $"salary",
  lead("employee_id", 1).over(ladder).as("one_below_id"),
  lead("employee_id", 2).over(ladder).as("two_below_id"),
  ($"salary" - lead("salary", 1).over(ladder)).as("pay_gap"),
  lag("employee_id", 1).over(ladder).as("one_above_id")
)

neighbours.orderBy($"department_id", $"salary".desc).write.json("/user/learner/pay_ladder")
