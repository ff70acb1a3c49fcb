import org.apache.spark.sql.expressions.Window
import org.apache.spark.sql.functions._

val products = spark.read
  .schema("product_id int, category_id int, product_name string, description string, price double, image string")
  .option("escape", "\"") // a quote inside a name is doubled
  .csv("/public/retail_db/products")

// The id settles ties, so the third place is never left to chance.
val dearestFirst = Window.partitionBy("category_id").orderBy($"price".desc, $"product_id")

products.withColumn("row_num", row_number().over(dearestFirst))
  .where($"row_num" <= 3)
  .select($"category_id".as("product_category_id"), $"row_num", $"product_id", $"price".as("product_price"))
  .orderBy("product_category_id", "row_num")
  .write.format("avro").save("/user/learner/premium_products")
