import org.apache.spark.sql.expressions.Window
import org.apache.spark.sql.functions._

val archived = spark.read.format("avro").load("/data/events/archived")
val recent = spark.read.format("avro").load("/data/events/recent")

val newestFirst = Window.partitionBy("order_id").orderBy($"changed_at".desc)

archived.unionByName(recent) // union would pair the columns by position
  .withColumn("position", row_number().over(newestFirst))
  .where($"position" === 1)
  .select("order_id", "status", "changed_at")
  .write.option("compression", "zstd").orc("/user/learner/current_status")
