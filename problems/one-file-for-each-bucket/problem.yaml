title: One sorted file for each bucket
difficulty: hard
area: metastore
topics: [bucketing, hive, sorting, partitioning, orc]
minutes: 12
inputs:
  - name: visits
    sql: |
      select order_id as visit_id, order_customer_id % 500 as visitor_id, order_date::date as visit_date
      from orders where order_id % 5 = 0 order by md5(order_id::varchar)
    hdfs: /data/web/visits
    format: parquet
    files: 6
outputs:
  - hive: default.visits_by_visitor
    format: orc
    files: 4
    buckets: { count: 4, by: visitor_id, sortedBy: [visitor_id, visit_date] }
    columns: [visit_id int, visitor_id int, visit_date date]
    orderBy: [visitor_id, visit_date]
    orderWithin: file
    expected: from visits
hints:
  - Every task writes a file for each bucket that it has rows of. See that all the rows of a bucket reach one task.
  - Call `repartition(4, "visitor_id")` before the write, and add `sortBy` to `bucketBy`.
explanation: >-
  Spark does not shuffle for a bucketed write, so n tasks can leave n files in every bucket. `repartition` by the
  bucket's key uses the same hash, which gives each task exactly one bucket. A plain `repartition(4)` does the opposite,
  and leaves sixteen files. `coalesce(1)` gives four too, but writes them all on one core.
