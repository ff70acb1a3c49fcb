from pyspark.sql import functions as F

(
    spark.table("shop.sales")
    .join(spark.table("stock.goods"), "product_id")
    .groupBy("category_id")
    # A row is one line of an order, so a plain count would be too high.
    .agg(F.sum("quantity").alias("units"), F.countDistinct("order_id").alias("order_count"))
    .write.json("/user/learner/category_demand", compression="snappy")
)
