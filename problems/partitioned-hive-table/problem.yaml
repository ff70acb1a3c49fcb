title: A table partitioned by status
difficulty: medium
area: metastore
topics: [hive, partitioning, avro, orc, compression]
minutes: 13
inputs:
  - { table: retail_db.orders, hive: retail.orders, format: avro }
outputs:
  - hive: retail.january_orders
    tableType: managed
    format: orc
    compression: lzo
    partitionBy: [order_status]
    columns: [order_id int, order_date date, order_customer_id int, order_status]
    expected: |
      select order_id, order_date::date, order_customer_id, order_status from orders where order_date like '2014-01%'
hints:
  - >-
    Let Spark make the partitions from the values of the column, in one write. A partition column comes last in a table.
  - >-
    A writer takes `format`, `partitionBy` and `saveAsTable`. In SQL, create the table with `PARTITIONED BY` and the
    property `orc.compress`, set `hive.exec.dynamic.partition.mode` to `nonstrict`, and `INSERT`.
explanation: >-
  Each partition is a directory and also an entry in the metastore, and writing through the table makes both. In Hive's
  syntax the partition column is declared in `PARTITIONED BY` only, and an insert takes it from the last column of the
  query. Strict mode refuses an insert in which every partition is dynamic.
