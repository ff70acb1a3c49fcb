title: Merge two Parquet schemas
difficulty: easy
area: transform
topics: [schema-evolution, parquet, nulls, orc]
minutes: 8
inputs:
  - name: earlier
    sql: |
      select order_id, order_status, order_customer_id % 12 + 1 as till
      from orders where order_id % 5 = 0 and order_date < '2014' order by order_id
    hdfs: /data/archive/sales/2013.parquet
    <<: &file { format: parquet, asFile: true }
  - name: later
    sql: |
      select order_id, ['web', 'phone', 'app', null][order_customer_id % 4 + 1] as channel, order_status
      from orders where order_id % 5 = 0 and order_date >= '2014' order by order_id
    hdfs: /data/archive/sales/2014.parquet
    <<: *file
outputs:
  - hdfs: /user/learner/all_sales
    format: orc
    columns: [order_id int, order_status, till int, channel]
    expected: |
      select order_id, order_status, till, coalesce(channel, 'store') from (from earlier union all by name from later)
    pitfalls:
      - sql: select order_id, order_status, till, 'store' from (from earlier union all by name from later)
        hint: Every channel is `store`. Spark took its schema from the older file, and never read the new column.
      - sql: |
          select order_id, order_status, till, channel
          from (select *, 'store' as channel from earlier union all by name from later)
        hint: The newer file has null channels too, and they also become `store`.
unseen:
  alsoRight:
    UNION for UNION ALL: No order is there twice.
hints:
  - Read the directory and print its schema. Spark has looked at one file only, so a column is missing.
  - Set the option `mergeSchema` to true, then fill the nulls of `channel` and select the columns in order.
explanation: >-
  Reading every file's footer is slow, so Spark takes the schema of one and assumes that the rest agree. `mergeSchema`
  reads them all, and gives null where a file lacks a column. Passing the full schema yourself does the same without
  that cost, since Parquet columns are found by name.
