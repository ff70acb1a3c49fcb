import org.apache.spark.sql.functions._

val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

items.where($"order_id" === 2).agg(round(sum("subtotal"), 2)).write.csv("/user/learner/order_2_revenue")
