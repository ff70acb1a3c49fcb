// Counted from the end, because a name may hold a comma.
def price(line: String): Double = line.split(",").init.last.toDouble

sc.textFile("/public/retail_db/products").sortBy(price).saveAsTextFile("/user/learner/price_list")
