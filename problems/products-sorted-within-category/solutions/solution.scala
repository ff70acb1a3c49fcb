val products = spark.read
  .schema("""product_id int, product_category_id int, product_name string, product_description string,
    product_price double, product_image string""")
  .option("escape", "\"")
  .csv("/public/retail_db/products")

// The writer needs the rows in category order. Sorting by it first means that it does not sort them again.
val priceLists = products.where($"product_category_id" <= 20)
  .select("product_id", "product_price", "product_category_id")
  .repartition($"product_category_id")
  .sortWithinPartitions($"product_category_id", $"product_price".desc)

priceLists.write.partitionBy("product_category_id").csv("/user/learner/price_lists")
