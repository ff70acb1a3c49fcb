title: Yearly income with a UDF
difficulty: easy
area: transform
topics: [udf, json]
minutes: 6
inputs:
  - examples.employees2
outputs:
  - hdfs: /user/learner/yearly_income
    format: json
    columns: [name, yearly int]
    expected: select name, 14 * salary + bonus from examples.employees2
    pitfalls:
      - sql: select name, 14 * (salary + bonus) from examples.employees2
        hint: The bonus is counted 14 times here. It is paid once a year.
      - sql: select name, 12 * salary + bonus from examples.employees2
        hint: This is 12 salaries. The firm pays 14 a year.
hints:
  - >-
    Write an ordinary function of the salary and the bonus, and wrap it so that it can be applied to columns. Both must
    be read as numbers.
  - Wrap it with `udf`. In Python, give the return type too, as in `udf(function, "int")`, or the result is a string.
explanation: >-
  A UDF applies your own function to each row. Python cannot tell Spark what the function returns, so the type defaults
  to string, and JSON then shows the number in quotes. For arithmetic this simple, the column expression
  `14 * salary + bonus` is faster, since Spark can optimise it and no row leaves the JVM.
