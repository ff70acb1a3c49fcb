# The salary must be a number: as text, "900" sorts after "1000".
employees = (
    sc.textFile("/user/ubuntu/data/examples/employees.csv")
    .map(lambda line: line.split(","))
    .map(lambda fields: (int(fields[0]), fields[1], int(fields[2])))
)

lowest = employees.takeOrdered(5, key=lambda employee: (employee[2], employee[0]))

sc.parallelize(lowest, 1).map(lambda row: ",".join(map(str, row))).saveAsTextFile("/user/learner/lowest_paid")
