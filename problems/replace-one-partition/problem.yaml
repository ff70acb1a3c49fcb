title: Replace one partition
difficulty: hard
area: transform
topics: [save-modes, partitioning, parquet, avro, compression]
minutes: 15
inputs:
  - name: corrected
    sql: select * from orders where order_date like '2014-01-02%' and order_id % 10 <> 0 order by order_id
    hdfs: /data/corrections/orders
    format: parquet
  - name: first_day
    sql: select order_id, order_status from orders where order_date like '2014-01-01%' order by order_id
    hdfs: /user/learner/daily_orders/order_day=2014-01-01
    <<: &stored { format: avro, compression: bzip2 }
  - name: second_day
    sql: select order_id, 'UNKNOWN' as order_status from orders where order_date like '2014-01-02%' order by order_id
    hdfs: /user/learner/daily_orders/order_day=2014-01-02
    <<: *stored
  - name: third_day
    sql: select order_id, order_status from orders where order_date like '2014-01-03%' order by order_id
    hdfs: /user/learner/daily_orders/order_day=2014-01-03
    <<: *stored
outputs:
  - hdfs: /user/learner/daily_orders
    <<: *stored
    partitionBy: [order_day]
    columns: [order_id int, order_status, order_day date]
    expected: |
      select *, '2014-01-01' from first_day
      union all select order_id, order_status, '2014-01-02' from corrected
      union all select *, '2014-01-03' from third_day
    pitfalls:
      - sql: select order_id, order_status, '2014-01-02' from corrected
        hint: >-
          The other days are gone. A plain overwrite empties the whole directory, even with `partitionBy`. Set
          `partitionOverwriteMode` to `dynamic`.
      - sql: |
          select *, '2014-01-01' from first_day
          union all select *, '2014-01-02' from second_day
          union all select order_id, order_status, '2014-01-02' from corrected
          union all select *, '2014-01-03' from third_day
        hint: The faulty rows are still there beside the corrected ones. `append` removes nothing.
unseen:
  alsoRight:
    UNION for UNION ALL: Each row has an id of its own.
hints:
  - >-
    `append` would keep the faulty rows, and a plain `overwrite` would delete the good days. You need to overwrite only
    the partitions for which you have rows.
  - >-
    Derive `order_day` with `to_date`, and write with `partitionBy`, `mode("overwrite")` and the option
    `partitionOverwriteMode` set to `dynamic`.
explanation: >-
  In the default, static mode an overwrite clears the target before it looks at the data. In dynamic mode it replaces
  just the partitions that get new rows. Overwriting the one `order_day=…` directory by its own path works too, provided
  that the files leave the partition column out.
