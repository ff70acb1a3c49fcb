lowest = (
    sc.textFile("/public/retail_db/order_items")
    .map(lambda line: line.split(","))
    .map(lambda item: (int(item[1]), float(item[4])))  # as text, "129.99" would be below "50.0"
    .reduceByKey(min)
)
lowest.map(lambda pair: f"{pair[0]},{pair[1]}").saveAsTextFile("/user/learner/min_subtotals")
