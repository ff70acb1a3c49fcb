case class Revenue(day: String, revenue: Double, product: String)

val orders = sc.textFile("/warm/orders").map(_.split(",")).filter(_(3) != "PENDING").map(f => (f(0).toInt, f(1)))
val items = sc.textFile("/warm/items").map(_.split(",")).map(f => (f(1).toInt, (f(2).toInt, f(4).toDouble)))
val names = scala.io.Source.fromFile("/data/products/part-00000").getLines.map(_.split(",")).map(f => f(0).toInt -> f(2)).toMap

val revenue = orders.join(items)
  .map { case (_, (day, (product, subtotal))) => ((day, product), subtotal) }
  .reduceByKey(_ + _)
  .map { case ((day, product), total) => ((day, -total), Revenue(day, total, names(product))) }
  .sortByKey()
  .values
revenue.map(row => s"${row.day},${row.revenue},${row.product}").saveAsTextFile("scala_text")
revenue.toDF().where($"revenue" > 0).write.format("avro").save("scala_avro")
