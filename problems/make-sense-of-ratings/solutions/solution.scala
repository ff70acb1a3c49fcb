import org.apache.spark.sql.functions._

val reviews = spark.read.option("sep", ";").option("header", true).csv("/data/hotels/reviews")

val stars = when($"rating".rlike("""^\*+$"""), length($"rating"))
  .otherwise(regexp_extract($"rating", """^([1-5])\b""", 1).cast("int"))

val summary = reviews.select($"hotel", stars.as("stars"))
  .where($"stars".isNotNull)
  .groupBy("hotel")
  .agg(count("*").as("rating_count"), round(avg("stars"), 2).as("average_stars"))
summary.write.json("/user/learner/hotel_ratings")
