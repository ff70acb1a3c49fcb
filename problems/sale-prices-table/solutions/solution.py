from pyspark.sql import functions as F

spark.sql("CREATE DATABASE IF NOT EXISTS marketing")

(
    spark.table("retail.products")
    .where(F.col("product_price") > 100)
    .select("product_id", "product_name", F.round(F.col("product_price") * 0.85, 2).alias("sale_price"))
    .write.format("parquet")
    .option("compression", "lz4")
    .saveAsTable("marketing.sale_prices")  # with no path, the table is managed
)
