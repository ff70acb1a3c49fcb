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

department = Window.partitionBy("department_id")
best_paid = department.orderBy(F.desc("salary"))
# Only the row number breaks ties. In the ranks' window, the id would leave no ties to share a rank.
best_paid_then_id = department.orderBy(F.desc("salary"), "employee_id")

ranks = employees.where(F.col("department_id").isNotNull()).select(
    "employee_id",
    "department_id",
    "salary",
    F.rank().over(best_paid).alias("salary_rank"),
    F.dense_rank().over(best_paid).alias("salary_dense_rank"),
    F.row_number().over(best_paid_then_id).alias("salary_row_number"),
)

ranks.orderBy("department_id", F.desc("salary")).write.csv("/user/learner/salary_ranks", sep=";")
