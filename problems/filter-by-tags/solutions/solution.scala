import org.apache.spark.sql.functions._

def hasTag(tag: String) = coalesce(array_contains($"tags", tag), lit(false))

val orders = spark.read.parquet("/data/dispatch/tagged_orders")
val ready = orders.where(!hasTag("hold")).select($"order_id", hasTag("gift").as("is_gift"))
ready.write.json("/user/learner/ready_to_leave")
