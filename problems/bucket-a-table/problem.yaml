title: Bucket a table
difficulty: easy
area: metastore
topics: [bucketing, hive, filtering, parquet]
minutes: 8
inputs:
  - name: recent
    sql: select order_id, order_customer_id, order_status from orders where order_id % 5 = 0 order by order_id
    hdfs: /data/support/orders
    format: avro
outputs:
  - hive: support.orders_by_customer
    format: parquet
    buckets: { count: 8, by: order_customer_id }
    columns: [order_id int, order_customer_id int, order_status]
    expected: from recent where order_status <> 'CANCELED'
hints:
  - Buckets are recorded in the metastore, so they can only be written as a table, never with `save` to a path.
  - Run `CREATE DATABASE`, then write with `bucketBy(8, "order_customer_id")` and `saveAsTable`.
explanation: >-
  A row's bucket is the hash of its key modulo the number of buckets. Unlike partitions, buckets suit a key with many
  values, since their number is fixed. `repartition(8, key)` spreads the rows in the same way, but records nothing, so
  no later query can make use of it.
