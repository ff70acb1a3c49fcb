val cheapest = sc.textFile("/public/retail_db/order_items")
  .map(_.split(","))
  .filter(item => item(1).toInt == 2)
  .reduce((a, b) => if (a(4).toDouble <= b(4).toDouble) a else b)

sc.parallelize(Seq(cheapest.mkString(",")), 1).saveAsTextFile("/user/learner/order_2_cheapest")
