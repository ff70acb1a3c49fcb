sc.textFile("/user/ubuntu/data/examples/text.txt")
  .flatMap(_.split(" "))
  .map(token => (token, 1))
  .reduceByKey(_ + _)
  .sortBy({ case (_, total) => total }, ascending = false)
  .map { case (token, total) => s"$token\t$total" }
  .saveAsTextFile("/user/learner/token_counts")
