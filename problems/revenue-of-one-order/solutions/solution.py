from operator import add

revenue = (
    sc.textFile("/public/retail_db/order_items")
    .map(lambda line: line.split(","))
    .filter(lambda item: int(item[1]) == 2)
    .map(lambda item: float(item[4]))
    .reduce(add)
)

# reduce gives a plain number, which must become an RDD to be saved.
sc.parallelize([f"{revenue:.2f}"], 1).saveAsTextFile("/user/learner/order_2_revenue")
