import org.apache.spark.sql.functions._

val blockBytes = 134217728 // dfs.blocksize
val executorCores = 4 // yarn.scheduler.maximum-allocation-vcores
val nodeCores = 12 // yarn.nodemanager.resource.cpu-vcores

val fileTasks = when($"file_name".endsWith(".gz"), 1).otherwise(ceil($"bytes" / blockBytes))
val executors = least(ceil($"tasks" / executorCores), lit(2 * (nodeCores / executorCores)))

val jobs = spark.read.parquet("/data/operations/listing").groupBy("job").agg(sum(fileTasks).as("tasks"))
jobs.withColumn("executors", executors).write.option("header", true).csv("/user/learner/executor_plan")
