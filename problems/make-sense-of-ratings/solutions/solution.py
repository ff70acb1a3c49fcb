from pyspark.sql import functions as F

reviews = spark.read.csv("/data/hotels/reviews", sep=";", header=True)

stars = F.when(F.col("rating").rlike(r"^\*+$"), F.length("rating")).otherwise(
    F.regexp_extract("rating", r"^([1-5])\b", 1).cast("int")
)

ratings = reviews.select("hotel", stars.alias("stars")).dropna(subset="stars")
summary = ratings.groupBy("hotel").agg(
    F.count("*").alias("rating_count"), F.round(F.avg("stars"), 2).alias("average_stars")
)
summary.write.json("/user/learner/hotel_ratings")
