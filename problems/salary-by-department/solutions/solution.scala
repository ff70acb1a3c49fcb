// nullValue turns the word into a real null, and as an int the id sorts as a number.
val employees = spark.read
  .schema("""employee_id int, first_name string, last_name string, email string, phone_number string,
    hire_date string, job_id string, salary double, commission_pct double, manager_id int,
    department_id int""")
  .option("sep", "\t")
  .option("nullValue", "null")
  .csv("/public/hr_db/employees")

val expenses = employees.groupBy("department_id").agg(sum("salary").as("salary_expense"))

expenses.orderBy("department_id").write.csv("/user/learner/salary_by_department")
