from pyspark.sql import functions as F

# nullValue turns the word into a real null, and as an int the id sorts as a number.
employees = spark.read.csv(
    "/public/hr_db/employees",
    schema="""employee_id int, first_name string, last_name string, email string, phone_number string,
        hire_date string, job_id string, salary double, commission_pct double, manager_id int,
        department_id int""",
    sep="\t",
    nullValue="null",
)

expenses = employees.groupBy("department_id").agg(F.sum("salary").alias("salary_expense"))

expenses.orderBy("department_id").write.csv("/user/learner/salary_by_department")
