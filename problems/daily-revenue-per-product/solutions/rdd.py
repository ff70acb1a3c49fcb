import csv
from operator import add

# open() reads the local disk, and the csv module copes with commas and quotes in names.
with open("/data/retail_db/products/part-00000", encoding="utf-8") as file:
    names = {int(row[0]): row[2] for row in csv.reader(file)}

order_dates = (
    sc.textFile("/public/retail_db/orders")
    .map(lambda line: line.split(","))
    .filter(lambda order: order[3] in ("COMPLETE", "CLOSED"))
    .map(lambda order: (int(order[0]), order[1]))
)
items = (
    sc.textFile("/public/retail_db/order_items")
    .map(lambda line: line.split(","))
    .map(lambda item: (int(item[1]), (int(item[2]), float(item[4]))))
)

daily_revenue = (
    order_dates.join(items)
    .values()  # (date, (product id, subtotal))
    .map(lambda sale: ((sale[0], sale[1][0]), sale[1][1]))
    .reduceByKey(add)
    .map(lambda total: (total[0][0], total[1], names[total[0][1]]))
    .sortBy(lambda row: (row[0], -row[1]))
    .cache()
)

daily_revenue.map(lambda row: ",".join(map(str, row))).saveAsTextFile("/user/learner/daily_revenue_txt")

schema = "order_date string, daily_revenue_per_product double, product_name string"
daily_revenue.toDF(schema).write.format("avro").save("/user/learner/daily_revenue_avro")
