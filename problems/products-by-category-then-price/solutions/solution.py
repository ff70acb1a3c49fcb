import csv

products = (
    sc.textFile("/public/retail_db/products")
    .mapPartitions(csv.reader)  # unlike a split, this understands quotes
    .map(lambda product: (int(product[1]), float(product[4]), int(product[0]), product[2]))
    .sortBy(lambda row: (row[0], -row[1]))
)
products.map(lambda row: "\t".join(map(str, row))).saveAsTextFile("/user/learner/catalogue_order")
