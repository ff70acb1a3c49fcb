title: Read MySQL in parallel
difficulty: medium
area: transform
topics: [jdbc, partitioning, avro, parquet]
minutes: 12
inputs:
  - name: orders
    sql: select * from retail_db.orders where order_id % 10 = 0
    jdbc: retail_db.orders
  - name: order_items
    sql: select * from retail_db.order_items where order_item_order_id % 10 = 0
    jdbc: retail_db.order_items
outputs:
  - hdfs: /user/learner/mysql_orders
    format: avro
    columns: [order_id int, order_customer_id int, order_status]
    expected: select order_id, order_customer_id, order_status from orders
  - hdfs: /user/learner/mysql_order_items
    format: parquet
    files: 4
    columns:
      - order_item_id int
      - order_item_order_id int
      - order_item_product_id int
      - order_item_quantity int
      - order_item_subtotal double
      - order_item_product_price double
    expected: select * from order_items
    pitfalls:
      - sql: select * from order_items where order_item_order_id between 10000 and 20000
        hint: >-
          Only the rows between the bounds are here. The bounds decide how the read is split, not which rows are read,
          so do not filter on them.
method:
  splitReads:
    - { table: retail_db.order_items, connections: 4, column: order_item_order_id }
hints:
  - >-
    A JDBC read is one query and one partition, unless you name a numeric column for Spark to split into ranges. Each
    partition is then written as one file.
  - >-
    Use `spark.read.format("jdbc")` with the options `url`, `dbtable`, `user` and `password`. For the items add
    `partitionColumn`, `lowerBound`, `upperBound` and `numPartitions`, which only work together.
explanation: >-
  Spark cuts the span between the bounds into equal strides and sends one query for each. The first and the last query
  are open-ended, so no row is lost, whatever the bounds. Bounds that are too narrow cost speed: here the last partition
  gets most of the table, as the sizes of the four files show.
