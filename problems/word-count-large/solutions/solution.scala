import org.apache.spark.sql.functions._

val counts = sc.textFile("/public/randomtextwriter")
  .coalesce(4) // thirty small files need not be thirty tasks
  .flatMap(_.split(" "))
  .map(word => (word, 1))
  .reduceByKey(_ + _)
println(counts.toDebugString)
counts.map { case (word, total) => s"$word,$total" }.saveAsTextFile("/user/learner/core/wordcount")

spark.read.text("/public/randomtextwriter")
  .select(explode(split($"value", " ")).as("word"))
  .groupBy("word")
  .count()
  .write.csv("/user/learner/df/wordcount")
