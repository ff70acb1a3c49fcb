val lines = scala.io.Source.fromFile("/data/retail_db/products/part-00000", "UTF-8").getLines().toList

// A comma separates fields only if an even number of quotes follows it.
val products = sc.parallelize(lines)
  .map(_.split(""",(?=(?:[^"]*"[^"]*")*[^"]*$)"""))
  .map(fields => (fields(1).toInt, fields(4).toDouble))

products.toDF("product_category_id", "product_price").createOrReplaceTempView("products")

spark.sql("""
  SELECT product_category_id, count(*) AS product_count, round(avg(product_price), 2) AS average_price
  FROM products
  GROUP BY product_category_id
""").write.json("/user/learner/category_prices")
