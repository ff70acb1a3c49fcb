title: Salary by department
difficulty: easy
area: analysis
topics: [aggregation, nulls, sorting, text]
minutes: 7
inputs:
  - hr_db.employees
outputs:
  - hdfs: /user/learner/salary_by_department
    columns:
      - department_id int
      - { name: salary_expense, type: double, tolerance: 0.01 }
    orderBy: [department_id]
    expected: select try_cast(department_id as int), sum(salary) from employees group by 1
    pitfalls:
      - sql: select department_id::int, sum(salary) from employees where department_id <> 'null' group by 1
        hint: The row for employees with no department is missing. Keep them, as a group whose id is null.
hints:
  - >-
    The file is separated by tabs, and a missing department is a word, not an empty field. As strings, the ids would
    sort 10, 100, 110, 20.
  - >-
    Read with the options `sep` and `nullValue` and a schema in which `department_id` is an int. Then `groupBy`, `sum`
    and `orderBy`.
explanation: >-
  Grouping puts all nulls in one group, and an ascending sort puts that group first. The trap is in the file: the four
  letters `null` are an ordinary string until the reader's `nullValue` option, or a cast to a number, turns them into a
  real null. As strings the ids also sort in the wrong order.
