val employees = spark.read
  .schema("id int, name string, salary int, dep_id int, bonus int")
  .csv("/user/ubuntu/data/examples/employees2.csv")

val yearlyIncome = udf((salary: Int, bonus: Int) => 14 * salary + bonus)

val incomes = employees.select($"name", yearlyIncome($"salary", $"bonus").as("yearly"))
incomes.write.json("/user/learner/yearly_income")
