from pyspark.sql import functions as F

products = spark.read.csv(
    "/public/retail_db/products",
    schema="""product_id int, product_category_id int, product_name string, product_description string,
        product_price double, product_image string""",
    escape='"',
)

# The writer needs the rows in category order. Sorting by it first means that it does not sort them again.
price_lists = (
    products.where(F.col("product_category_id") <= 20)
    .select("product_id", "product_price", "product_category_id")
    .repartition("product_category_id")
    .sortWithinPartitions("product_category_id", F.desc("product_price"))
)

price_lists.write.partitionBy("product_category_id").csv("/user/learner/price_lists")
