import org.apache.spark.sql.functions._

val products = spark.read
  .schema("product_id int, category_id int, product_name string, description string, price double, image string")
  .option("escape", "\"") // a quote inside a name is doubled
  .csv("file:///data/retail_db/products")

val dailyRevenue = spark.table("retail.orders")
  .where($"order_status".isin("COMPLETE", "CLOSED"))
  .join(spark.table("retail.order_items"), $"order_item_order_id" === $"order_id")
  .join(products, $"product_id" === $"order_item_product_id")
  .groupBy("order_date", "product_id", "product_name")
  .agg(sum("order_item_subtotal").cast("float").as("daily_revenue_per_product"))
  .drop("product_id")
  .orderBy($"order_date", $"daily_revenue_per_product".desc)

spark.sql("CREATE DATABASE learner_daily_revenue")
dailyRevenue.write.format("orc").saveAsTable("learner_daily_revenue.daily_revenue")
