title: Partition orders by year and month
difficulty: medium
area: transform
topics: [partitioning, dates, orc, parquet, compression]
minutes: 11
inputs:
  - sql: select * from orders order by order_customer_id, order_id
    hdfs: /data/lake/orders
    format: orc
    compression: snappy
    files: 4
outputs:
  - hdfs: /user/learner/closed_orders
    format: parquet
    compression: zstd
    files: 1
    partitionBy: [order_year, order_month]
    columns: [order_id int, order_date date, order_customer_id int, order_year int, order_month int]
    expected: |
      select order_id, order_date::date as day, order_customer_id, year(day), month(day)
      from orders where order_status = 'CLOSED'
hints:
  - >-
    The writer makes a directory for each value of the columns that you name. Every task writes its own file into each
    directory for which it has rows.
  - >-
    Add the columns with `year` and `month`. `repartition("order_year", "order_month")` brings each month into one task,
    and `write.partitionBy` with the same columns lays out the directories.
explanation: >-
  `partitionBy` decides the directories and `repartition` decides which task holds which rows. With the first alone,
  each month gets a file from every task. The partition columns live in the directories' names, not in the files, and a
  reader that filters on them skips the other directories.
