import org.apache.spark.sql.functions._

spark.sql("CREATE DATABASE IF NOT EXISTS marketing")

spark.table("retail.products")
  .where($"product_price" > 100)
  .select($"product_id", $"product_name", round($"product_price" * 0.85, 2).as("sale_price"))
  .write.format("parquet").option("compression", "lz4")
  .saveAsTable("marketing.sale_prices") // with no path, the table is managed
