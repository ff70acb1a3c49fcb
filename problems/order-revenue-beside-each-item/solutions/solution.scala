import org.apache.spark.sql.expressions.Window

val items = spark.read
  .schema("""order_item_id int, order_item_order_id int, order_item_product_id int, order_item_quantity int,
    order_item_subtotal double, order_item_product_price double""")
  .csv("/data/order_items")

// No orderBy on this window: with one, the sum would be a running total.
val order = Window.partitionBy("order_item_order_id")
val withTotal = items.withColumn("order_revenue", round(sum("order_item_subtotal").over(order), 2))

withTotal.write.format("avro").save("/user/learner/items_with_total")
