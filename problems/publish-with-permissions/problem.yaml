title: Publish with the right permissions
difficulty: medium
area: transform
topics: [hdfs, strings, avro, json, compression]
minutes: 12
inputs:
  - { table: hr_db.employees, hdfs: /data/hr/employees, format: avro }
outputs:
  - hdfs: /user/learner/payroll
    format: avro
    compression: zstd
    columns: [employee_id int, salary double]
    expected: select employee_id, salary from employees
  - hdfs: /user/learner/phone_book
    format: json
    compression: lz4
    columns: [name, phone_number]
    expected: select last_name || ', ' || first_name, phone_number from employees
paths:
  - { hdfs: /user/learner/payroll, permissions: "700" }
  - { hdfs: /user/learner/phone_book, permissions: "750", replication: 3 }
hints:
  - >-
    Write both outputs first, and then change them with HDFS commands: from a second, `.sh` file, or from your code
    through `subprocess` or `sys.process`.
  - >-
    Avro calls its codec `zstandard`. The commands are `hdfs dfs -chmod` and `hdfs dfs -setrep`; leave out `-w`, which
    would wait for copies that one DataNode cannot make.
explanation: >-
  The three digits are the rights of the owner, the group and everyone else. Without the execute bit on a directory
  nobody can reach the files in it, so closing the directory is enough. Replication belongs to files: `-setrep` on a
  directory changes those that are in it now, and has to come after the write.
