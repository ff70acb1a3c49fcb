title: Daily revenue, with all its deliverables
difficulty: hard
area: analysis
topics: [joins, aggregation, sorting, hdfs, text, avro]
minutes: 20
inputs:
  - retail_db.orders
  - retail_db.order_items
  - { table: retail_db.products, local: /data/retail_db/products }
outputs:
  - hdfs: /user/learner/daily_revenue_txt
    compression: none
    <<: &rows
      files: 2
      columns:
        - order_date string
        - { name: daily_revenue_per_product, type: double, tolerance: 0.01 }
        - product_name string
      orderBy: [order_date, daily_revenue_per_product desc]
      expected: expected.sql
    pitfalls:
      - sql: closed-only.sql
        hint: Only CLOSED orders are counted here. The other status is spelt COMPLETE, with no D at the end.
  - { hdfs: /user/learner/daily_revenue_avro, format: avro, <<: *rows }
  - { local: /home/learner/daily_revenue/daily_revenue_txt, compression: none, <<: *rows }
  - { local: /home/learner/daily_revenue/daily_revenue_avro, format: avro, <<: *rows }
paths:
  - { local: /home/learner/daily_revenue_solution.txt, contains: [order_items] }
unseen:
  alsoRight:
    GROUP BY without product_id: No two products that were sold share a name.
hints:
  - >-
    The order must run from the first file into the second, so the two partitions have to be ranges of the sort key. The
    rest is file work: two downloads from HDFS and one local copy.
  - >-
    Sort and then `coalesce(2)`, or use an RDD's `sortBy` with two partitions. Then come `mkdir -p`, `hdfs dfs -get` and
    `cp`, in a `.sh` file or through `subprocess` or `sys.process`.
explanation: >-
  A sort ranges the rows over 200 partitions, and `coalesce(2)` joins neighbours, which gives both the count and the
  order. Do that before any `cache`: partitions that are cached already are joined by where they lie, in any order.
  `repartition(2)` after a sort loses the order too. `hdfs dfs -get` puts a directory inside a target that exists, so
  make the local folder first. In an exam, a right result with one deliverable missing earns nothing.
