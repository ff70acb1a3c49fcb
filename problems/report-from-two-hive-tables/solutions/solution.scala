import org.apache.spark.sql.functions._

// A row is one line of an order, so a plain count would be too high.
spark.table("shop.sales")
  .join(spark.table("stock.goods"), "product_id")
  .groupBy("category_id")
  .agg(sum("quantity").as("units"), countDistinct("order_id").as("order_count"))
  .write.option("compression", "snappy").json("/user/learner/category_demand")
