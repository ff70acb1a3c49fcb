import org.apache.spark.sql.expressions.Window

val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

val bestOfDay = Window.partitionBy("order_date").orderBy($"revenue".desc)

val topProducts = orders.where($"order_status".isin("COMPLETE", "CLOSED"))
  .join(items, "order_id")
  .groupBy("order_date", "product_id")
  .agg(round(sum("subtotal"), 2).as("revenue"))
  .withColumn("revenue_rank", rank().over(bestOfDay))
  .where($"revenue_rank" <= 5)
  .orderBy("order_date", "revenue_rank")

topProducts.write.format("avro").option("compression", "deflate").save("/user/learner/daily_top_products")
