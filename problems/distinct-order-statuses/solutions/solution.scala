val statuses = sc.textFile("/public/retail_db/orders").map(_.split(",")(3)).distinct()

statuses.sortBy(identity, numPartitions = 1).saveAsTextFile("/user/learner/statuses")
Seq(statuses.count()).toDF("status_count").write.json("/user/learner/status_total")
