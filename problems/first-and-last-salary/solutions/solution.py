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

# The default frame ends at the current row, which would make everyone their own last.
department = (
    Window.partitionBy("department_id")
    .orderBy(F.desc("salary"), "employee_id")
    .rowsBetween(Window.unboundedPreceding, Window.unboundedFollowing)
)

pay_range = employees.where(F.col("department_id").isNotNull()).select(
    "employee_id",
    "department_id",
    "salary",
    F.first("salary").over(department).alias("top_salary"),
    F.first("employee_id").over(department).alias("top_employee_id"),
    F.last("salary").over(department).alias("bottom_salary"),
    F.last("employee_id").over(department).alias("bottom_employee_id"),
)

pay_range.orderBy("department_id", F.desc("salary")).write.parquet("/user/learner/pay_range", compression="none")
