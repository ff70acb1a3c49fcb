from pyspark.sql import functions as F

# Not YYYY, which is the year of the week, and not mm, which is minutes.
months = (
    spark.table("retail.orders")
    .where(F.col("order_status") == "SUSPECTED_FRAUD")
    .select(
        "order_id",
        F.date_format("order_date", "yyyyMM").cast("int").alias("month_key"),
        F.date_format("order_date", "yyyy-MM").alias("order_month"),
    )
)
months.write.csv("/user/learner/fraud_months", sep="|")
