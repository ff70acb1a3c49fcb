val orders = sc.textFile("/public/retail_db/orders")
  .map(_.split(","))
  .filter(order => Set("COMPLETE", "CLOSED").contains(order(3)) && order(1).startsWith("2014-03"))
  .map(order => (order(0).toInt, (order(1), order(3))))

// The key is an item's second field. The first is its own id.
val items = sc.textFile("/public/retail_db/order_items")
  .map(_.split(","))
  .map(item => (item(1).toInt, (item(2).toInt, item(4).toDouble)))

orders.join(items)
  .map { case (orderId, ((date, status), (productId, subtotal))) => (orderId, date, status, productId, subtotal) }
  .toDF("order_id", "order_date", "order_status", "order_item_product_id", "order_item_subtotal")
  .write.parquet("/user/learner/order_lines")
