val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

val products = spark.read
  .schema("product_id int, category_id int, product_name string, description string, price double, image string")
  .option("escape", "\"")
  .csv("/public/retail_db/products")

val categories = spark.read
  .schema("category_id int, department_id int, category_name string")
  .csv("/public/retail_db/categories")

val popular = items.join(products, "product_id")
  .join(categories, "category_id")
  .groupBy("category_name")
  .agg(count("*").as("order_count"))
  .orderBy($"order_count".desc, $"category_name")
  .limit(10)

popular.write.option("sep", "\t").option("compression", "gzip").csv("/user/learner/popular_categories")
