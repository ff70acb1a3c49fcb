sc.textFile("/public/retail_db/order_items")
  .map(_.split(","))
  .map(item => (item(1).toInt, item(4).toDouble))
  .aggregateByKey((0.0, 0))(
    (total, subtotal) => (total._1 + subtotal, total._2 + 1), // within a partition
    (a, b) => (a._1 + b._1, a._2 + b._2) // between partitions
  )
  .map { case (orderId, (revenue, lines)) => f"$orderId|$revenue%.2f|$lines" }
  .saveAsTextFile("/user/learner/order_totals")
