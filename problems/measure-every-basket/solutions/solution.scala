import org.apache.spark.sql.functions._

val baskets = spark.read.format("avro").load("/data/checkout/basket_archive")

val sizes = baskets
  .select($"order_id", explode_outer($"lines").as("line"))
  .groupBy("order_id")
  .agg(count($"line").as("line_count"), coalesce(sum($"line.quantity"), lit(0)).as("units"))
sizes.write.option("header", true).csv("/user/learner/basket_sizes")
