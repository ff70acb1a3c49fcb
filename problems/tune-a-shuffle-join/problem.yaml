title: Tune a shuffle join
difficulty: medium
area: configuration
topics: [configuration, joins, aggregation, orc, avro]
minutes: 11
inputs:
  - { table: retail_db.orders, hdfs: /data/lake/orders, format: orc, compression: lz4 }
  - { table: retail_db.customers, hdfs: /data/lake/customers, format: avro, compression: zstd }
outputs:
  - hdfs: /user/learner/unpaid_by_state
    format: orc
    compression: none
    columns: [customer_state, order_count long]
    expected: |
      select customer_state, count(*) from orders join customers on customer_id = order_customer_id
      where order_status = 'PENDING_PAYMENT' group by 1
    pitfalls:
      - sql: |
          select customer_state, count(*) from orders join customers on customer_id = order_customer_id
          where order_status like 'PENDING%' group by 1
        hint: >-
          `PENDING` is a status of its own. Keep only `PENDING_PAYMENT`.
configuration:
  spark.sql.shuffle.partitions: 4
  spark.sql.autoBroadcastJoinThreshold: -1
unseen:
  plants:
    - update: orders
      sql: |
        select order_id, 'PENDING' as order_status from orders join customers on customer_id = order_customer_id
        where order_id > 3 and order_status = 'PENDING_PAYMENT'
          and customer_state = (select customer_state from customers group by 1 order by count(*), 1 limit 1)
      rule: A state with no such order is left out.
hints:
  - >-
    These are settings of Spark SQL, which may be changed in a running session as well as at the launch. They must be in
    place before the write starts the job.
  - >-
    Use `spark.conf.set(name, value)`, `SET name=value` in SQL, or `--conf name=value` on the launch command. ORC needs
    `compression` set to `none`.
explanation: >-
  A threshold of -1 stops Spark from sending the smaller table to every executor, so both sides are shuffled, and
  `explain` shows a sort-merge join. Every shuffle has exactly the number of partitions that you set; the default of 200
  would mean many tiny tasks and files.
