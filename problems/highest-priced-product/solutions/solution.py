from pyspark.sql import functions as F

products = spark.read.csv(
    "/data/catalogue",
    schema="""product_id int, product_category_id int, product_name string, product_description string,
        product_price double, product_image string""",
    escape='"',
)

# Compare with the maximum: a limit would drop the products that tie.
top_price = products.agg(F.max("product_price")).first()[0]

products.where(F.col("product_price") == top_price).write.json("/user/learner/dearest_products")
