from pyspark.sql import functions as F

answer = spark.read.json("/data/partner/answer.json", multiLine=True)

orders = answer.select(F.explode("result.orders").alias("entry")).selectExpr(
    "entry.ref as order_id", "entry.buyer.id as customer_id", "entry.status"
)
orders.write.parquet("/user/learner/partner_orders")
