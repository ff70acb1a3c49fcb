title: Rank employees by salary
difficulty: medium
area: analysis
topics: [windows, sorting, text]
minutes: 10
inputs:
  - hr_db.employees
outputs:
  - hdfs: /user/learner/salary_ranks
    delimiter: ";"
    columns:
      - employee_id int
      - department_id int
      - salary double
      - salary_rank int
      - salary_dense_rank int
      - salary_row_number int
    orderBy: [department_id, salary desc]
    pitfalls:
      - sql: no-ties.sql
        hint: >-
          Equal salaries have different ranks here. Only the row number breaks ties by id; the two ranks need a window
          that is ordered by the salary alone.
      - sql: text-order.sql
        hint: The salaries were ranked as text, where 9000 is above 12000. Read them as numbers.
hints:
  - >-
    Ranking functions need a window that is partitioned and ordered. Rows tie when they are equal in all that it is
    ordered by, so one window will not do for all three columns.
  - >-
    Use `rank` and `dense_rank` over a window ordered by salary descending, and `row_number` over one that is also
    ordered by `employee_id`.
explanation: >-
  `rank` skips numbers after a tie, `dense_rank` does not, and `row_number` never ties. The row number needs a second
  key to come out the same on every run, but that key must stay out of the other two windows, where it would remove the
  ties that they are meant to show.
