title: Three branches, three layouts
difficulty: medium
area: transform
topics: [inspection, text, sets, avro]
minutes: 13
inputs:
  - name: harbour
    sql: |
      select order_customer_id as reader_id, order_id % 29 + 1 as days, order_id as loan_id
      from orders where order_id % 20 = 0 order by order_id
    hdfs: /data/libraries/harbour
    delimiter: ";"
    header: true
    files: 2
    described: false
  - name: hillside
    sql: |
      select order_id as loan_id, order_customer_id as reader_id, order_id % 29 + 1 as days
      from orders where order_id % 20 = 1 order by 1
    hdfs: /data/libraries/hillside
    delimiter: "\x01"
    described: false
  - name: market
    sql: |
      select order_id as loan_id, order_customer_id as reader_id, order_id % 29 + 1 as days
      from orders where order_id % 20 = 2 order by 1
    hdfs: /data/libraries/market
    delimiter: "\t"
    compression: gzip
    described: false
outputs:
  - hdfs: /user/learner/all_loans
    format: avro
    columns: [loan_id int, reader_id int, days int, branch]
    expected: |
      select loan_id, reader_id, days, 'harbour' from harbour
      union all select *, 'hillside' from hillside
      union all select *, 'market' from market
    pitfalls:
      - sql: |
          select *, 'harbour' from harbour
          union all select *, 'hillside' from hillside
          union all select *, 'market' from market
        hint: The columns of `harbour` are mixed up. A schema is applied by position, whatever the header says.
unseen:
  alsoRight:
    UNION for UNION ALL: No loan is there twice.
hints:
  - >-
    Look at each directory. `hdfs dfs -text` unpacks a compressed file, and `| head | cat -A` shows characters that
    cannot be seen: a tab as `^I`, and Ctrl-A as `^A`.
  - Read each with its own `sep`, `header` and schema. Ctrl-A is `"\u0001"`. Add the branch, and use `unionByName`.
explanation: >-
  Digits that seem to run together are usually separated by Ctrl-A, Hive's default, which a terminal does not show. With
  a schema of your own, `header` only skips the first line of each file, so the schema must follow the file's order.
  `unionByName` then lines the columns up.
