import csv


def top_three(group):
    category_id, products = group
    dearest = sorted(products, key=lambda product: (-product[1], product[0]))[:3]
    return [(category_id, row_num, *product) for row_num, product in enumerate(dearest, start=1)]


premium = (
    sc.textFile("/public/retail_db/products")
    .mapPartitions(csv.reader)  # a plain split would trip over a comma in a name
    .map(lambda product: (int(product[1]), (int(product[0]), float(product[4]))))
    .groupByKey()
    .flatMap(top_three)
    .toDF("product_category_id int, row_num int, product_id int, product_price double")
)
premium.orderBy("product_category_id", "row_num").write.format("avro").save("/user/learner/premium_products")
