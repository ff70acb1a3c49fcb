val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/data/restored/orders")

val items = spark.read
  .schema("""order_item_id int, order_item_order_id int, order_item_product_id int, order_item_quantity int,
    order_item_subtotal double, order_item_product_price double""")
  .csv("/data/restored/order_items")

// An anti join keeps the left side's rows that match nothing, so the items go on the left.
val orphans = items.join(orders, $"order_item_order_id" === $"order_id", "left_anti")

orphans.write.json("/user/learner/orphan_items")
