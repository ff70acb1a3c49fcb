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

# Salaries tie, so the id is needed to settle who is next to whom.
ladder = Window.partitionBy("department_id").orderBy(F.desc("salary"), "employee_id")

neighbours = employees.where(F.col("department_id").isNotNull()).select(
    "employee_id",
    "department_id",
    "salary",
    F.lead("employee_id", 1).over(ladder).alias("one_below_id"),
    F.lead("employee_id", 2).over(ladder).alias("two_below_id"),
    (F.col("salary") - F.lead("salary", 1).over(ladder)).alias("pay_gap"),
    F.lag("employee_id", 1).over(ladder).alias("one_above_id"),
)

neighbours.orderBy("department_id", F.desc("salary")).write.json("/user/learner/pay_ladder")
