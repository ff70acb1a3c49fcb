title: Each salary against its department
difficulty: medium
area: analysis
topics: [windows, nulls, text]
minutes: 12
inputs:
  - hr_db.employees
outputs:
  - hdfs: /user/learner/salary_review
    header: true
    files: 1
    columns:
      - employee_id int
      - department_id int
      - salary double
      - { name: salary_expense, type: double, tolerance: 0.01 }
      - least_salary double
      - highest_salary double
      - { name: average_salary, type: double, decimals: 2 }
      - { name: salary_pct, type: double, decimals: 2 }
    pitfalls:
      - sql: no-department.sql
        hint: >-
          An employee with no department is still here. In the file that is the word `null`, which `isNotNull` lets
          through while the column is a string.
      - sql: fractions.sql
        hint: >-
          `salary_pct` is a fraction here. The task asks for a percentage, so multiply by 100 before rounding.
hints:
  - All five figures come from one window over the department. It needs no ordering.
  - >-
    Use `sum`, `min`, `max` and `avg`, each with `.over(Window.partitionBy("department_id"))`, and divide the salary by
    the sum. `coalesce(1)` before the write gives one file.
explanation: >-
  Aggregates over the same window share one shuffle and keep every employee's row, where `groupBy` would need a join
  back. Leave the window unordered, or each figure covers only the rows up to the current one. The missing department is
  the word `null`, so it has to be made a real null or be compared as a string.
