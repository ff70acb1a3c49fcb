import org.apache.spark.sql.functions._

val profiles = spark.read.json("/data/web/profiles")

val flat = profiles.where($"address".isNotNull).select(
  $"id".as("customer_id"),
  concat_ws(" ", $"name.given", $"name.family").as("full_name"),
  $"address.region.state",
  $"address.region.zip"
)
flat.write.option("sep", "\t").csv("/user/learner/flat_profiles")
