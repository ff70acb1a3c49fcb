val products = spark.read
  .schema("product_id int, category_id int, product_name string, description string, price double, image string")
  .option("escape", "\"") // a quote inside a name is doubled
  .csv("/public/retail_db/products")

products.select("category_id", "price", "product_id", "product_name")
  .orderBy($"category_id", $"price".desc)
  .write.option("sep", "\t").csv("/user/learner/catalogue_order")
