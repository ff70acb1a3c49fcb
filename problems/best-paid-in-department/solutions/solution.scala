// A join matches keys, so both sides are keyed by the department's id.
val employees = sc.textFile("/user/ubuntu/data/examples/employees.csv")
  .map(_.split(","))
  .map(fields => (fields(3).toInt, (fields(0).toInt, fields(1), fields(2).toInt)))

val department = sc.textFile("/user/ubuntu/data/examples/departments.csv")
  .map(_.split(","))
  .filter(fields => fields(1) == "Dep A")
  .map(fields => (fields(0).toInt, fields(1)))

val members = employees.join(department).map { case (_, (employee, _)) => employee }
val bestPaid = members.takeOrdered(3)(Ordering.by { case (id, _, salary) => (-salary, id) })

val lines = bestPaid.toSeq.map { case (_, name, salary) => s"$name\t$salary" }
sc.parallelize(lines, 1).saveAsTextFile("/user/learner/best_paid")
