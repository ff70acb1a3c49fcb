from pyspark.sql import functions as F

ledger = spark.read.csv("/data/club/ledger", sep="~", header=True)

sign = F.when(F.col("amount").rlike("[-(]"), -1).otherwise(1)
dollars = F.regexp_replace("amount", r"[^\d.]", "").cast("double")

balances = ledger.groupBy(F.lower(F.trim(F.col("account"))).alias("account")).agg(
    F.round(F.sum(sign * dollars), 2).alias("balance")
)
balances.write.parquet("/user/learner/account_balances")
