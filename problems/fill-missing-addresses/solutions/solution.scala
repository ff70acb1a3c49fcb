import org.apache.spark.sql.functions._

// The comparison is not true for a null either, so that goes to otherwise as well.
val city = when(trim($"city") =!= "", $"city").otherwise("UNKNOWN")

spark.read.json("/data/web/signups")
  .where($"state".isNotNull)
  .select($"customer_id", city.as("city"), $"state", $"zipcode")
  .write.format("avro").option("compression", "uncompressed").save("/user/learner/addresses")
