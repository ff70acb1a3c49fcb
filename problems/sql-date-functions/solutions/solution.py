from pyspark.sql import functions as F

placed_on = F.to_date("order_date")

deadlines = (
    spark.table("retail.orders")
    .where(F.col("order_status") == "PAYMENT_REVIEW")
    .select(
        "order_id",
        placed_on.alias("placed_on"),
        F.date_add(placed_on, 10).alias("due_on"),
        F.date_format(placed_on, "EEEE").alias("weekday"),
        F.dayofyear(placed_on).alias("day_of_year"),
        F.trunc(placed_on, "month").alias("month_start"),
        F.datediff(F.lit("2014-08-01"), placed_on).alias("days_waiting"),  # the later date comes first
    )
)
deadlines.write.parquet("/user/learner/review_deadlines")
