sc.textFile("/public/retail_db/order_items")
  .map(_.split(","))
  .keyBy(item => item(1).toInt)
  .filter { case (orderId, _) => orderId >= 1 && orderId <= 10000 }
  // Lowest subtotal first, and among equals the highest id.
  .reduceByKey((a, b) => Seq(a, b).minBy(item => (item(4).toDouble, -item(0).toInt)))
  .map { case (orderId, item) => s"$orderId,${item.mkString(",")}" }
  .saveAsTextFile("/user/learner/cheapest_items")
