import org.apache.spark.sql.functions._

val dailyRevenue = spark.table("learner_daily_revenue.daily_revenue")

// A plain repartition(2) would give two files but lose the order.
val keys = Seq($"order_date".asc, $"daily_revenue_per_product".desc)
dailyRevenue.repartitionByRange(2, keys: _*)
  .sortWithinPartitions(keys: _*)
  .write.json("/user/learner/daily_revenue_save")

dailyRevenue.where(to_date($"order_date") === "2013-07-26")
  .drop("order_date")
  .write.json("/user/learner/daily_revenue_one_day")
