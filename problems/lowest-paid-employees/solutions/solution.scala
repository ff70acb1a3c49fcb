// The salary must be a number: as text, "900" sorts after "1000".
val employees = sc.textFile("/user/ubuntu/data/examples/employees.csv")
  .map(_.split(","))
  .map(fields => (fields(0).toInt, fields(1), fields(2).toInt))

val lowest = employees.takeOrdered(5)(Ordering.by { case (id, _, salary) => (salary, id) })

sc.parallelize(lowest.toSeq, 1).map(_.productIterator.mkString(",")).saveAsTextFile("/user/learner/lowest_paid")
