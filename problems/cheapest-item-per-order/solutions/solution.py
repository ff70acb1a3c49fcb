def cheapness(item):
    """Lowest subtotal first, and among equals the highest id."""
    return float(item[4]), -int(item[0])


cheapest = (
    sc.textFile("/public/retail_db/order_items")
    .map(lambda line: line.split(","))
    .filter(lambda item: 1 <= int(item[1]) <= 10000)
    .keyBy(lambda item: item[1])
    .reduceByKey(lambda a, b: min(a, b, key=cheapness))
)
cheapest.map(lambda pair: ",".join([pair[0], *pair[1]])).saveAsTextFile("/user/learner/cheapest_items")
