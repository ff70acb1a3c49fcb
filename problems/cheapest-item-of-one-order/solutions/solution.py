items = sc.textFile("/public/retail_db/order_items").filter(lambda line: line.split(",")[1] == "2")

cheapest = items.min(key=lambda line: float(line.split(",")[4]))
sc.parallelize([cheapest], 1).saveAsTextFile("/user/learner/order_2_cheapest")
