old = spark.read.parquet("/data/finance/refunds/old.parquet").withColumnRenamed("amount", "amount_cents")

new = spark.read.parquet("/data/finance/refunds/new.parquet").selectExpr(
    "refund_id",
    "cast(substring(customer_id, 2) as int) as customer_id",
    "cast(round(amount * 100) as long) as amount_cents",
)

old.unionByName(new).write.parquet("/user/learner/refunds", compression="gzip")
