val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")
val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

// An anti join keeps the left rows that find no partner, and only the left columns.
orders.join(items, Seq("order_id"), "left_anti").write.csv("/user/learner/empty_orders")
