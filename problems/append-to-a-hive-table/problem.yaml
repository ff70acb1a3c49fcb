title: Append to a Hive table
difficulty: medium
area: metastore
topics: [hive, save-modes, filtering, json, orc]
minutes: 9
inputs:
  - name: applications
    sql: |
      select customer_id, customer_fname as first_name, customer_lname as last_name, customer_city as city,
        customer_id % 4 <> 2 as verified
      from customers where customer_id between 2001 and 2400 order by customer_id
    hdfs: /data/web/applications
    format: json
    compression: lz4
  - name: members
    sql: |
      select customer_id, customer_lname as last_name, customer_fname as first_name, customer_city as city
      from customers where customer_id <= 2000 order by customer_id
    hive: crm.members
    format: orc
outputs:
  - hive: crm.members
    format: orc
    columns: [customer_id int, last_name, first_name, city]
    expected: from members union all select customer_id, last_name, first_name, city from applications where verified
    pitfalls:
      - sql: from members union all select customer_id, first_name, last_name, city from applications where verified
        hint: >-
          The new members' names are swapped. An insert matches columns by position, and the table has the last name
          first.
      - sql: select customer_id, last_name, first_name, city from applications where verified
        hint: The earlier members are gone. Insert into the table without overwriting it.
unseen:
  alsoRight:
    UNION for UNION ALL: No applicant is a member yet.
hints:
  - >-
    Insert into the table that is there; do not create it again. Look at the order of its columns first.
  - >-
    Select the columns in the table's order, and call `write.insertInto`, which appends by default. In SQL it is
    `INSERT INTO`.
explanation: >-
  `insertInto` and `INSERT INTO` match columns by position and ignore their names. JSON is read with its columns in
  alphabetical order, so an insert without a `select` puts values in the wrong columns, and strings swap without any
  error. Selecting the table's own column list is the safe habit.
