import org.apache.spark.sql.expressions.Window

val products = spark.read
  .schema("""product_id int, product_category_id int, product_name string, product_description string,
    product_price double, product_image string""")
  .option("escape", "\"")
  .csv("/data/catalogue")

// All that tie for the top price have rank 1. A limit would keep only one of them.
val dearest = products
  .withColumn("price_rank", rank().over(Window.orderBy($"product_price".desc)))
  .where($"price_rank" === 1)
  .drop("price_rank")

dearest.write.json("/user/learner/dearest_products")
