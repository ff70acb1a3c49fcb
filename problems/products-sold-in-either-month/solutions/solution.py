months = (
    sc.textFile("/public/retail_db/orders")
    .map(lambda line: line.split(","))
    .filter(lambda order: order[3] == "CLOSED")
    .map(lambda order: (order[0], order[1][:7]))
)
products = (
    sc.textFile("/public/retail_db/order_items").map(lambda line: line.split(",")).map(lambda item: (item[1], item[2]))
)
sales = months.join(products, 2).values().cache()  # (month, product id)


def sold_in(month):
    return sales.filter(lambda sale: sale[0] == month).values()


# union only appends, so the duplicates go afterwards.
sold_in("2013-12").union(sold_in("2014-01")).distinct().saveAsTextFile("/user/learner/winter_products")
