from pyspark.sql import functions as F

employees = spark.read.csv(
    "/user/ubuntu/data/examples/employees2.csv",
    schema="id int, name string, salary int, dep_id int, bonus int",
)


# Without a return type, a Python UDF gives strings.
@F.udf("int")
def yearly_income(salary, bonus):
    return 14 * salary + bonus


incomes = employees.select("name", yearly_income("salary", "bonus").alias("yearly"))
incomes.write.json("/user/learner/yearly_income")
