import org.apache.spark.sql.functions._

// Not YYYY, which is the year of the week, and not mm, which is minutes.
spark.table("retail.orders")
  .where($"order_status" === "SUSPECTED_FRAUD")
  .select(
    $"order_id",
    date_format($"order_date", "yyyyMM").cast("int").as("month_key"),
    date_format($"order_date", "yyyy-MM").as("order_month")
  )
  .write.option("sep", "|").csv("/user/learner/fraud_months")
