# A join matches keys, so both sides are keyed by the department's id.
employees = (
    sc.textFile("/user/ubuntu/data/examples/employees.csv")
    .map(lambda line: line.split(","))
    .map(lambda fields: (int(fields[3]), (int(fields[0]), fields[1], int(fields[2]))))
)
department = (
    sc.textFile("/user/ubuntu/data/examples/departments.csv")
    .map(lambda line: line.split(","))
    .filter(lambda fields: fields[1] == "Dep A")
    .map(lambda fields: (int(fields[0]), fields[1]))
)

members = employees.join(department).map(lambda joined: joined[1][0])  # (id, name, salary)
best_paid = members.takeOrdered(3, key=lambda member: (-member[2], member[0]))

lines = [f"{name}\t{salary}" for _, name, salary in best_paid]
sc.parallelize(lines, 1).saveAsTextFile("/user/learner/best_paid")
