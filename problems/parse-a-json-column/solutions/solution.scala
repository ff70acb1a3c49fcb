import org.apache.spark.sql.functions._

def field(path: String) = get_json_object($"payload", "$." + path)

val retried = spark.read.parquet("/data/payments/events")
  .where(field("method") === "card")
  .select(
    $"event_id",
    field("card.brand").as("brand"),
    field("card.last4").as("last4"),
    field("attempts").cast("int").as("attempts")
  )
  .where($"attempts" >= 3)
retried.write.format("avro").save("/user/learner/retried_cards")
