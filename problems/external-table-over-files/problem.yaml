title: An external table over existing files
difficulty: easy
area: metastore
topics: [hive, sql, text]
minutes: 8
inputs:
  - name: staff
    sql: select employee_id, last_name, hire_date, salary from employees order by employee_id
    columns: &columns [employee_id int, last_name, hire_date date, salary double]
    hdfs: /user/learner/hr/staff
    delimiter: "\t"
    files: 2
outputs:
  - hive: hr.staff
    tableType: external
    tableLocation: /user/learner/hr/staff
    delimiter: "\t"
    columns: *columns
    expected: from staff
hints:
  - >-
    No data has to move. The metastore needs only to be told the columns, the delimiter and the directory.
  - >-
    After `CREATE DATABASE`, use `CREATE EXTERNAL TABLE` with `ROW FORMAT DELIMITED FIELDS TERMINATED BY` and
    `LOCATION`.
explanation: >-
  An external table is a description of files that belong to someone else, and dropping it leaves them alone. Hive
  checks nothing when the table is created: with the default delimiter, Ctrl-A, the statement succeeds and every query
  returns nulls. Select a few rows to be sure.
