def price(line):
    # Counted from the end, because a name may hold a comma.
    return float(line.split(",")[-2])


sc.textFile("/public/retail_db/products").sortBy(price).saveAsTextFile("/user/learner/price_list")
