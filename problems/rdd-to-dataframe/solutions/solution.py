import csv

# open() reads the local disk, and the csv module keeps a quoted comma inside its field.
with open("/data/retail_db/products/part-00000", encoding="utf-8") as file:
    rows = list(csv.reader(file))

products = sc.parallelize(rows).map(lambda row: (int(row[1]), float(row[4])))
products.toDF("product_category_id int, product_price double").createOrReplaceTempView("products")

spark.sql("""
    SELECT product_category_id, count(*) AS product_count, round(avg(product_price), 2) AS average_price
    FROM products
    GROUP BY product_category_id
""").write.json("/user/learner/category_prices")
