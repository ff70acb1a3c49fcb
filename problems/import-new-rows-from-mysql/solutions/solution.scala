import org.apache.spark.sql.functions._

val target = "/user/learner/shipments"
val lastId = spark.read.parquet(target).agg(max("shipment_id")).first().getInt(0)

val shipments = spark.read.format("jdbc")
  .options(Map("url" -> "jdbc:mysql://localhost", "user" -> "learner", "password" -> "practice"))
  .option("dbtable", "logistics.shipments")
  .load()
shipments.where($"shipment_id" > lastId).write.mode("append").parquet(target)
