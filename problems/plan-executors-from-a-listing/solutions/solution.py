from pyspark.sql import functions as F

BLOCK_BYTES = 134217728  # dfs.blocksize
EXECUTOR_CORES = 4  # yarn.scheduler.maximum-allocation-vcores
NODE_CORES = 12  # yarn.nodemanager.resource.cpu-vcores

file_tasks = F.when(F.col("file_name").endswith(".gz"), 1).otherwise(F.ceil(F.col("bytes") / BLOCK_BYTES))
executors = F.least(F.ceil(F.col("tasks") / EXECUTOR_CORES), F.lit(2 * (NODE_CORES // EXECUTOR_CORES)))

jobs = spark.read.parquet("/data/operations/listing").groupBy("job").agg(F.sum(file_tasks).alias("tasks"))
jobs.withColumn("executors", executors).write.csv("/user/learner/executor_plan", header=True)
