import org.apache.spark.sql.functions._

val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")
val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

orders.where($"order_status".isin("COMPLETE", "CLOSED"))
  .join(items, "order_id")
  .groupBy($"order_date", $"product_id".as("order_item_product_id"))
  .agg(round(sum("subtotal"), 2).as("revenue"))
  .orderBy($"order_date", $"revenue".desc)
  .write.option("header", true).csv("/user/learner/product_id_revenue")
