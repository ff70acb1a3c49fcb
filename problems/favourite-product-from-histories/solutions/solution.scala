import org.apache.spark.sql.expressions.Window
import org.apache.spark.sql.functions._

val totals = spark.read.parquet("/data/documents/histories")
  .select($"customer_id", explode($"orders").as("entry"))
  .where($"entry.status" =!= "CANCELED")
  .select($"customer_id", explode($"entry.lines").as("line"))
  .select("customer_id", "line.*")
  .groupBy("customer_id", "product_id")
  .agg(sum("quantity").as("units"))

val bestFirst = Window.partitionBy("customer_id").orderBy($"units".desc, $"product_id")
val favourites = totals.withColumn("place", row_number().over(bestFirst)).where($"place" === 1).drop("place")
favourites.write.json("/user/learner/favourite_products")
