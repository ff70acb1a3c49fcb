spark.read.orc("/data/lake/products")
  .select($"product_id".as("id"), $"product_name".as("name"), $"product_price".as("price"))
  .where($"price" >= 100)
  .orderBy($"price".desc, $"id")
  .coalesce(1) // unlike repartition, this keeps the order
  .write.option("sep", "|").option("header", true).csv("/user/learner/price_list")
