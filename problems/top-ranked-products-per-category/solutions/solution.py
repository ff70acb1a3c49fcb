from pyspark.sql import Window
from pyspark.sql import functions as F

products = spark.read.csv(
    "/public/retail_db/products",
    schema="""product_id int, product_category_id int, product_name string, product_description string,
        product_price double, product_image string""",
    escape='"',
)

dearest = Window.partitionBy("product_category_id").orderBy(F.desc("product_price"))

shelves = (
    products.select("product_category_id", "product_id", "product_name", "product_price")
    .withColumn("rank", F.rank().over(dearest))
    .where(F.col("rank") <= 5)
    .orderBy("product_category_id", "rank")
)

shelves.write.json("/user/learner/premium_shelf")
