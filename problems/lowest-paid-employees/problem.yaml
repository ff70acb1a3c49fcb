title: The five lowest paid
difficulty: easy
area: analysis
topics: [rdd, sorting, text]
minutes: 6
inputs:
  - examples.employees
outputs:
  - hdfs: /user/learner/lowest_paid
    columns: [id int, name, salary int]
    orderBy: [salary]
    expected: select id, name, salary from examples.employees order by salary, id limit 5
    pitfalls:
      - sql: select id, name, salary from examples.employees order by salary::varchar, id limit 5
        hint: The salaries were sorted as text, where 1000 comes before 900. Convert them to numbers first.
unseen:
  plants:
    - update: examples.employees
      sql: |
        select id, 600 + 50 * floor(5 * secret(0)) as salary from examples.employees where id > 5
      rule: People who earn the same each take a place, and the lower id wins a tie for the last.
hints:
  - >-
    Split each line and make the salary a number before you compare anything. You need only the first five of the order,
    not the whole of it.
  - >-
    `takeOrdered(5, …)` returns a list on the driver, and `sc.parallelize` makes it an RDD that can be saved. With a
    DataFrame, use `orderBy` and `limit`.
explanation: >-
  `takeOrdered` keeps the best few of each partition and merges them, with no full sort. It is an action, so its result
  is a plain list and has to become an RDD again to be saved. Fields from a split are strings, and as strings a
  three-digit salary can sort after a four-digit one.
