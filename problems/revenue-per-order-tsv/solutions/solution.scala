sc.textFile("/public/retail_db/order_items")
  .map(_.split(","))
  .map(item => (item(1).toInt, item(4).toDouble))
  .reduceByKey(_ + _)
  .map { case (orderId, revenue) => s"$orderId\t$revenue" }
  .saveAsTextFile("/user/learner/revenue_per_order_id")

sc.textFile("/user/learner/revenue_per_order_id").take(3).foreach(println)
