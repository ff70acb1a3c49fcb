import org.apache.spark.sql.functions._

val dailyRevenue = spark.table("learner_daily_revenue.daily_revenue")

// coalesce joins neighbouring partitions, so it keeps the order. repartition(2) would not.
dailyRevenue.orderBy($"order_date", $"daily_revenue_per_product".desc)
  .coalesce(2)
  .write.json("/user/learner/daily_revenue_save")

dailyRevenue.where(to_date($"order_date") === "2013-07-26")
  .drop("order_date")
  .write.json("/user/learner/daily_revenue_one_day")
