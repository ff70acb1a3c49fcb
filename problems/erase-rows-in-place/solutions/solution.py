import subprocess

from pyspark.sql import functions as F

target, staging = "/user/learner/subscribers", "/user/learner/subscribers_staging"

requests = spark.read.text("/data/privacy/erasure_requests")
kept = spark.read.parquet(target).join(requests, F.lower(F.col("email")) == F.lower(F.col("value")), "left_anti")

kept.write.parquet(staging)
spark.read.parquet(staging).write.mode("overwrite").parquet(target)
subprocess.check_call(["hdfs", "dfs", "-rm", "-r", "-skipTrash", staging])
