from operator import add

revenue = (
    sc.textFile("/public/retail_db/order_items")
    .map(lambda line: line.split(","))
    .map(lambda item: (int(item[1]), float(item[4])))
    .reduceByKey(add)
)
revenue.map(lambda pair: f"{pair[0]}\t{pair[1]}").saveAsTextFile("/user/learner/revenue_per_order_id")

print(sc.textFile("/user/learner/revenue_per_order_id").take(3))
