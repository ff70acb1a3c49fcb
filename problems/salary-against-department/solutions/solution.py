from pyspark.sql import Window
from pyspark.sql import functions as F

employees = spark.read.csv(
    "/public/hr_db/employees",
    schema="""employee_id int, first_name string, last_name string, email string, phone_number string,
        hire_date string, job_id string, salary double, commission_pct double, manager_id int,
        department_id int""",
    sep="\t",
    nullValue="null",
)

# No orderBy on this window: with one, each figure would stop at the current row.
department = Window.partitionBy("department_id")

review = employees.where(F.col("department_id").isNotNull()).select(
    "employee_id",
    "department_id",
    "salary",
    F.sum("salary").over(department).alias("salary_expense"),
    F.min("salary").over(department).alias("least_salary"),
    F.max("salary").over(department).alias("highest_salary"),
    F.round(F.avg("salary").over(department), 2).alias("average_salary"),
    F.round(100 * F.col("salary") / F.sum("salary").over(department), 2).alias("salary_pct"),
)

review.coalesce(1).write.csv("/user/learner/salary_review", header=True)
