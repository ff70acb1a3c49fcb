from pyspark.sql import SparkSession
from pyspark.sql import functions as F

spark = SparkSession.builder.getOrCreate()
orders = spark.read.csv("/warm/orders", schema="id int, day string, customer int, status string")
items = spark.read.csv("/warm/items", schema="item int, id int, product int, n int, subtotal double, price float")
products = spark.read.csv("file:///data/products", inferSchema=True).select(F.col("_c0").alias("product"), "_c2")

revenue = (
    orders.where(F.col("status").isin("COMPLETE", "CLOSED"))
    .join(items, "id")
    .join(products, "product")
    .groupBy("day", "product", "_c2")
    .agg(F.round(F.sum("subtotal"), 2).alias("revenue"))
    .orderBy("day", F.desc("revenue"))
)
revenue.write.csv("csv")
revenue.cache().write.format("avro").save("avro")
revenue.show()
