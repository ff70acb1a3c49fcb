import org.apache.spark.sql.functions._

val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

items.groupBy("order_id")
  .agg(round(sum("subtotal"), 2).as("order_revenue"))
  .write.option("compression", "gzip").parquet("/user/learner/order_revenue")
