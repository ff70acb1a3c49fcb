val months = sc.textFile("/public/retail_db/orders")
  .map(_.split(","))
  .filter(order => order(3) == "CLOSED")
  .map(order => (order(0), order(1).take(7)))

val products = sc.textFile("/public/retail_db/order_items").map(_.split(",")).map(item => (item(1), item(2)))

val sales = months.join(products).values.cache() // (month, product id)

def soldIn(month: String) = sales.filter(_._1 == month).values

// union only appends, so the duplicates go afterwards.
soldIn("2013-12").union(soldIn("2014-01")).distinct().saveAsTextFile("/user/learner/winter_products")
