from pyspark.sql import functions as F

daily_revenue = spark.table("learner_daily_revenue.daily_revenue")

# A plain repartition(2) would give two files but lose the order.
keys = [F.asc("order_date"), F.desc("daily_revenue_per_product")]
daily_revenue.repartitionByRange(2, *keys).sortWithinPartitions(*keys).write.json("/user/learner/daily_revenue_save")

one_day = daily_revenue.where(F.to_date("order_date") == "2013-07-26").drop("order_date")
one_day.write.json("/user/learner/daily_revenue_one_day")
