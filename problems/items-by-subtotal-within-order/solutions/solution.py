lines = (
    sc.textFile("/public/retail_db/order_items")
    .map(lambda line: line.split(","))
    .filter(lambda item: 1 <= int(item[1]) <= 2000)
    .sortBy(lambda item: (int(item[1]), -float(item[4])))  # the minus reverses the second key only
)
lines.map(",".join).saveAsTextFile("/user/learner/invoice_lines")
