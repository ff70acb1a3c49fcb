from pyspark.sql import Window
from pyspark.sql import functions as F

products = spark.read.csv(
    "/public/retail_db/products",
    schema="""product_id int, product_category_id int, product_name string, product_description string,
        product_price double, product_image string""",
    escape='"',
)

dearest = Window.partitionBy("product_category_id").orderBy(F.desc("product_price"))

price_points = (
    products.select("product_category_id", "product_id", "product_name", "product_price")
    .withColumn("dense_rank", F.dense_rank().over(dearest))
    .where(F.col("dense_rank") <= 5)
    .orderBy("product_category_id", "dense_rank")
)

price_points.write.orc("/user/learner/top_price_points", compression="none")
