from pyspark.sql import functions as F

products = spark.read.csv(
    "/public/retail_db/products",
    schema="product_id int, category_id int, product_name string, description string, price double, image string",
    escape='"',  # a quote inside a name is doubled
)

dearest = (
    products.select("product_id", "product_name", F.col("price").alias("product_price"))
    .orderBy(F.desc("product_price"), "product_id")
    .limit(5)
)
dearest.write.json("/user/learner/dearest_products")
