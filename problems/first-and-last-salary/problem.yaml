title: Top and bottom of each department
difficulty: medium
area: analysis
topics: [windows, sorting, parquet]
minutes: 11
inputs:
  - hr_db.employees
outputs:
  - hdfs: /user/learner/pay_range
    format: parquet
    compression: none
    columns:
      - employee_id int
      - department_id int
      - salary double
      - top_salary double
      - top_employee_id int
      - bottom_salary double
      - bottom_employee_id int
    orderBy: [department_id, salary desc]
    pitfalls:
      - sql: default-frame.sql
        hint: >-
          Everyone is their own bottom here. An ordered window ends at the current row unless you give it a frame that
          reaches `Window.unboundedFollowing`.
hints:
  - >-
    `min` and `max` would find the salaries but not who earns them. Take the first and the last row of an ordered
    window, and check how far that window reaches by default.
  - >-
    Use `first` and `last` over a window with `rowsBetween(Window.unboundedPreceding, Window.unboundedFollowing)`.
    Parquet is compressed unless `compression` is set to `none`.
explanation: >-
  `first` and `last` read the ends of the window's frame, not of the partition. An ordered window's default frame runs
  from the first row to the current one, so `first` looks right and `last` returns the current row. A frame that is
  unbounded at both ends puts that right.
