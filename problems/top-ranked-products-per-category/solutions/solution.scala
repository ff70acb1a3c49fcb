import org.apache.spark.sql.expressions.Window

val products = spark.read
  .schema("""product_id int, product_category_id int, product_name string, product_description string,
    product_price double, product_image string""")
  .option("escape", "\"")
  .csv("/public/retail_db/products")

val dearest = Window.partitionBy("product_category_id").orderBy($"product_price".desc)

val shelves = products.select("product_category_id", "product_id", "product_name", "product_price")
  .withColumn("rank", rank().over(dearest))
  .where($"rank" <= 5)
  .orderBy("product_category_id", "rank")

shelves.write.json("/user/learner/premium_shelf")
