import org.apache.spark.sql.functions._

spark.table("support.orders")
  .select(
    $"order_id",
    coalesce($"order_status", lit("Status Missing")).as("order_status"),
    when($"order_status".isin("COMPLETE", "CLOSED"), "No Action").as("label") // with no otherwise, the rest are null
  )
  .write.format("parquet").saveAsTable("support.labelled_orders")
