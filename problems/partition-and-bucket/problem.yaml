title: Partition and bucket one table
difficulty: medium
area: metastore
topics: [bucketing, partitioning, hive, dates, parquet]
minutes: 12
inputs:
  - name: deliveries
    sql: |
      select order_id as delivery_id, order_customer_id as customer_id, order_date::date as delivered_on
      from orders where order_id % 5 = 1 order by 1
    columns: [delivery_id int, customer_id int, delivered_on date]
    hdfs: /data/logistics/deliveries
    header: true
outputs:
  - hive: default.deliveries
    tableType: external
    tableLocation: /user/learner/tables/deliveries
    format: parquet
    partitionBy: [delivery_year]
    buckets: { count: 3, by: customer_id }
    columns: [delivery_id int, customer_id int, delivered_on date, delivery_year int]
    expected: select *, year(delivered_on) from deliveries
hints:
  - Partitions are directories, and buckets are files inside each of them. One write can make both.
  - Add the year, then chain `partitionBy`, `bucketBy`, the option `path` and `saveAsTable`.
explanation: >-
  Partition by a column with few values that queries filter on, and bucket by one with many values that they join on. A
  column cannot be both. The `path` option makes the table external, so dropping it leaves the files, though without the
  metastore Spark no longer knows that they are buckets.
