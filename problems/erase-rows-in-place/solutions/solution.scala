import org.apache.hadoop.fs.{FileSystem, Path}
import org.apache.spark.sql.functions._

val target = "/user/learner/subscribers"
val staging = "/user/learner/subscribers_staging"

val requests = spark.read.text("/data/privacy/erasure_requests")
val kept = spark.read.parquet(target).join(requests, lower($"email") === lower($"value"), "left_anti")
kept.write.parquet(staging)

val hdfs = FileSystem.get(sc.hadoopConfiguration)
hdfs.delete(new Path(target), true)
hdfs.rename(new Path(staging), new Path(target))
