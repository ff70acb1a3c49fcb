import org.apache.spark.sql.functions._

val placedOn = to_date($"order_date")

spark.table("retail.orders")
  .where($"order_status" === "PAYMENT_REVIEW")
  .select(
    $"order_id",
    placedOn.as("placed_on"),
    date_add(placedOn, 10).as("due_on"),
    date_format(placedOn, "EEEE").as("weekday"),
    dayofyear(placedOn).as("day_of_year"),
    trunc(placedOn, "month").as("month_start"),
    datediff(lit("2014-08-01"), placedOn).as("days_waiting") // the later date comes first
  )
  .write.parquet("/user/learner/review_deadlines")
