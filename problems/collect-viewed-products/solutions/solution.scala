import org.apache.spark.sql.functions._

val views = spark.read.orc("/data/web/product_views")

val collected = views.groupBy("customer_id").agg(sort_array(collect_set($"product_id")).as("ids"))
val lines = collected.select($"customer_id", size($"ids"), concat_ws(";", $"ids".cast("array<string>")))
lines.write.option("sep", "\t").csv("/user/learner/viewed_products")
