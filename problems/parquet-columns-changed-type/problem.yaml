title: Parquet columns that changed their type
difficulty: hard
area: transform
topics: [schema-evolution, parquet, strings, sets]
minutes: 13
inputs:
  - name: old_system
    sql: select order_id, order_customer_id, order_id * 37 % 30000 + 99 from orders where order_id % 10 = 0 order by 1
    columns: [refund_id int, customer_id int, amount long]
    hdfs: /data/finance/refunds/old.parquet
    <<: &file { format: parquet, asFile: true }
  - name: new_system
    sql: |
      select order_id, printf('C%07d', order_customer_id), (order_customer_id * 37 % 30000 + 99) * 0.01
      from orders where order_id % 10 = 1 order by 1
    columns: [refund_id int, customer_id, amount double]
    hdfs: /data/finance/refunds/new.parquet
    <<: *file
outputs:
  - hdfs: /user/learner/refunds
    format: parquet
    compression: gzip
    columns: [refund_id int, customer_id int, amount_cents long]
    expected: |
      from old_system union all select refund_id, ltrim(customer_id, 'C')::int, round(amount * 100) from new_system
    pitfalls:
      - sql: |
          from old_system
          union all select refund_id, ltrim(customer_id, 'C')::int, trunc(amount::double * 100) from new_system
        hint: Some amounts are a cent short. As a double, 19.99 times 100 is just under 1999, and a cast cuts it off.
unseen:
  alsoRight:
    UNION for UNION ALL: No refund is there twice.
hints:
  - "`mergeSchema` adds columns, but cannot reconcile two types. Read each file alone, and give both the same shape."
  - Take the digits with `substring` and cast them. `round` the cents before the cast to `long`, then use `union`.
explanation: >-
  No single schema can read a column that is a number in one file and a string in another, so each generation is
  converted by itself. A double holds most prices only nearly, and a cast to a whole number truncates: round first, or
  go through a decimal.
