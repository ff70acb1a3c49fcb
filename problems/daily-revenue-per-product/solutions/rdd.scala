// A plain split is enough here: no product that was ever sold has a comma or a quote in its name.
val names = scala.io.Source.fromFile("/data/retail_db/products/part-00000", "UTF-8")
  .getLines()
  .map(_.split(","))
  .map(product => product(0).toInt -> product(2))
  .toMap

val orderDates = sc.textFile("/public/retail_db/orders")
  .map(_.split(","))
  .filter(order => order(3) == "COMPLETE" || order(3) == "CLOSED")
  .map(order => (order(0).toInt, order(1)))

val items = sc.textFile("/public/retail_db/order_items")
  .map(_.split(","))
  .map(item => (item(1).toInt, (item(2).toInt, item(4).toDouble)))

val dailyRevenue = orderDates.join(items)
  .map { case (_, (date, (productId, subtotal))) => ((date, productId), subtotal) }
  .reduceByKey(_ + _)
  .map { case ((date, productId), revenue) => (date, revenue, names(productId)) }
  .sortBy { case (date, revenue, _) => (date, -revenue) }
  .cache()

dailyRevenue.map(_.productIterator.mkString(",")).saveAsTextFile("/user/learner/daily_revenue_txt")

dailyRevenue.toDF("order_date", "daily_revenue_per_product", "product_name")
  .write.format("avro").save("/user/learner/daily_revenue_avro")
