orders = sc.textFile("/public/retail_db/orders")

finished = orders.filter(lambda line: line.split(",")[3] in ("COMPLETE", "CLOSED"))
finished.saveAsTextFile("/user/learner/finished_orders")
