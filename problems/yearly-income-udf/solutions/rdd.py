incomes = (
    sc.textFile("/user/ubuntu/data/examples/employees2.csv")
    .map(lambda line: line.split(","))
    .map(lambda fields: (fields[1], 14 * int(fields[2]) + int(fields[4])))
)

incomes.toDF("name string, yearly int").write.json("/user/learner/yearly_income")
