val days = spark.table("retail.orders")
  .where($"order_status".isin("COMPLETE", "CLOSED"))
  .join(spark.table("retail.order_items"), $"order_id" === $"order_item_order_id")
  .groupBy("order_date")
  .agg(round(sum("order_item_subtotal"), 2).as("daily_revenue"))
  .cache()

days.orderBy("order_date").write.csv("/user/learner/all_days")

// Repartition first: a shuffle after the sort would undo it.
days.where($"daily_revenue" >= 50000)
  .repartition(2)
  .sortWithinPartitions($"daily_revenue".desc)
  .write.csv("/user/learner/strong_days")
