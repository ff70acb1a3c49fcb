val products = spark.read
  .schema("product_id int, category_id int, product_name string, description string, price double, image string")
  .option("escape", "\"") // a quote inside a name is doubled
  .csv("/public/retail_db/products")

products.select($"product_id", $"product_name", $"price".as("product_price"))
  .orderBy($"product_price".desc, $"product_id")
  .limit(5)
  .write.json("/user/learner/dearest_products")
