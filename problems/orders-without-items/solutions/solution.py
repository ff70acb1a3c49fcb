orders = sc.textFile("/public/retail_db/orders").keyBy(lambda line: line.split(",")[0])
items = sc.textFile("/public/retail_db/order_items").keyBy(lambda line: line.split(",")[1])

empty_orders = (
    orders.leftOuterJoin(items)
    .values()  # (order, item), where the item is None if there is no match
    .filter(lambda pair: pair[1] is None)
    .keys()
)
empty_orders.saveAsTextFile("/user/learner/empty_orders")
