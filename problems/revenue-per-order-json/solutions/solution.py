from operator import add

from pyspark.sql import functions as F

revenue = (
    sc.textFile("/public/retail_db/order_items")
    .map(lambda line: line.split(","))
    .map(lambda item: (int(item[1]), float(item[4])))
    .reduceByKey(add)
    .toDF("order_id int, order_revenue double")
)
revenue.withColumn("order_revenue", F.round("order_revenue", 2)).write.json("/user/learner/revenue_per_order_json")
