from pyspark.sql import functions as F

staff = spark.read.json("/data/hr/staff")

cents = F.round(F.col("salary") * 100).cast("long")
record = F.concat(
    F.lpad("employee_id", 6, "0"),
    F.rpad(F.upper(F.col("last_name")), 6, " "),  # rpad also cuts what is too long
    F.rpad("job_id", 12, " "),
    F.lpad(cents, 10, " "),
)

records = staff.select(record.alias("record")).orderBy("record").coalesce(1)
records.write.text("/user/learner/bank_transfer", compression="deflate")
