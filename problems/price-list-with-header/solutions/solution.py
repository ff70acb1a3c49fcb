from pyspark.sql import functions as F

products = spark.read.orc("/data/lake/products")

(
    products.selectExpr("product_id AS id", "product_name AS name", "product_price AS price")
    .where(F.col("price") >= 100)
    .orderBy(F.desc("price"), "id")
    .coalesce(1)  # unlike repartition, this keeps the order
    .write.csv("/user/learner/price_list", sep="|", header=True)
)
