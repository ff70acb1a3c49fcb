sc.textFile("/public/retail_db/order_items")
  .map(_.split(","))
  .map(item => (item(1).toInt, item(4).toDouble)) // as text, "129.99" would be below "50.0"
  .reduceByKey(_ min _)
  .map { case (orderId, subtotal) => s"$orderId,$subtotal" }
  .saveAsTextFile("/user/learner/min_subtotals")
