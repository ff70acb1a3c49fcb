import subprocess

from pyspark.sql import functions as F

PAYROLL = "/user/learner/payroll"
PHONE_BOOK = "/user/learner/phone_book"

employees = spark.read.format("avro").load("/data/hr/employees")

employees.select("employee_id", "salary").write.format("avro").option("compression", "zstandard").save(PAYROLL)

name = F.concat_ws(", ", "last_name", "first_name")
employees.select(name.alias("name"), "phone_number").write.json(PHONE_BOOK, compression="lz4")

subprocess.run(["hdfs", "dfs", "-chmod", "700", PAYROLL], check=True)
subprocess.run(["hdfs", "dfs", "-chmod", "750", PHONE_BOOK], check=True)
subprocess.run(["hdfs", "dfs", "-setrep", "3", PHONE_BOOK], check=True)
