import org.apache.spark.sql.expressions.Window

val products = spark.read
  .schema("""product_id int, product_category_id int, product_name string, product_description string,
    product_price double, product_image string""")
  .option("escape", "\"")
  .csv("/public/retail_db/products")

val dearest = Window.partitionBy("product_category_id").orderBy($"product_price".desc)

val pricePoints = products.select("product_category_id", "product_id", "product_name", "product_price")
  .withColumn("dense_rank", dense_rank().over(dearest))
  .where($"dense_rank" <= 5)
  .orderBy("product_category_id", "dense_rank")

pricePoints.write.option("compression", "none").orc("/user/learner/top_price_points")
