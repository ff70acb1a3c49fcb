title: Neighbours on the pay ladder
difficulty: medium
area: analysis
topics: [windows, nulls, sorting, json]
minutes: 12
inputs:
  - hr_db.employees
outputs:
  - hdfs: /user/learner/pay_ladder
    format: json
    columns:
      - employee_id int
      - department_id int
      - salary double
      - one_below_id int
      - two_below_id int
      - { name: pay_gap, type: double, tolerance: 0.01 }
      - one_above_id int
    orderBy: [department_id, salary desc]
    pitfalls:
      - sql: swapped.sql
        hint: Above and below are swapped. With the highest salary first, `lead` looks down the ladder and `lag` up.
      - sql: zero-gap.sql
        hint: The gap at the foot of each ladder is 0 here. With nobody below, it must be null.
hints:
  - >-
    One window describes the ladder: partitioned by department, ordered by salary descending and then by id. Each new
    column looks a fixed number of rows along it.
  - >-
    `lead(column, 1)` and `lead(column, 2)` look ahead, and `lag(column, 1)` looks back. They give null past the ends,
    and so does a subtraction with that null.
explanation: >-
  `lead` and `lag` fetch a value from another row of the window, and which way is "below" depends on the window's order.
  Salaries tie, so without the id as a second key the neighbours could change from run to run. The department must be a
  number for the final sort, or 100 comes before 20.
