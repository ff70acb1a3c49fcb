from pyspark.sql import functions as F

staff = spark.read.csv(
    "/data/hr/export",
    schema="employee_id int, last_name string, phone_number string, salary double, commission_pct double",
    sep="\u0001",
    nullValue="\\N",
)

# Without coalesce, a null commission would make the whole product null.
total_pay = F.col("salary") * (1 + F.coalesce("commission_pct", F.lit(0)))

pay = staff.select("employee_id", "last_name", "phone_number", F.round(total_pay, 2).alias("total_pay"))
pay.write.json("/user/learner/staff_pay", compression="gzip")
