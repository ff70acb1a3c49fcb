import org.apache.spark.sql.functions._

val baskets = spark.read
  .schema("order_id int, lines array<struct<product_id:int,quantity:int>>")
  .json("/data/checkout/baskets")

val lines = baskets.select($"order_id", posexplode($"lines"))
val picks = lines.select($"order_id", ($"pos" + 1).as("line_number"), $"col.product_id", $"col.quantity")
picks.write.parquet("/user/learner/pick_lines")
