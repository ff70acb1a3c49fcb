from pyspark.sql import functions as F

daily_revenue = spark.table("learner_daily_revenue.daily_revenue")

# A sort leaves one file for each shuffle partition.
spark.conf.set("spark.sql.shuffle.partitions", 2)
daily_revenue.orderBy("order_date", F.desc("daily_revenue_per_product")).write.json("/user/learner/daily_revenue_save")

one_day = daily_revenue.where(F.to_date("order_date") == "2013-07-26").drop("order_date")
one_day.write.json("/user/learner/daily_revenue_one_day")
