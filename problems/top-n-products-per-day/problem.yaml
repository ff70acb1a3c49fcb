title: Each day's five best earners
difficulty: medium
area: analysis
topics: [windows, joins, aggregation, sorting, avro, compression]
minutes: 14
inputs:
  - retail_db.orders
  - retail_db.order_items
outputs:
  - hdfs: /user/learner/daily_top_products
    format: avro
    compression: deflate
    columns:
      - order_date string
      - product_id int
      - { name: revenue, type: double, decimals: 2 }
      - revenue_rank int
    orderBy: [order_date, revenue_rank]
    pitfalls:
      - sql: all-statuses.sql
        hint: These totals include orders of every status. Keep only COMPLETE and CLOSED orders.
      - sql: lowest-first.sql
        hint: These are each day's worst earners. A window sorts ascending unless you ask for descending.
hints:
  - >-
    Work in two steps: first one row for each date and product with its revenue, then a rank among the rows of each
    date. `limit` cannot do it, since it cuts the whole result.
  - >-
    After the `groupBy`, add `rank()` over a window partitioned by the date and ordered by revenue descending, and keep
    ranks up to 5.
explanation: >-
  The top N of each group is an aggregation, a ranking window and a filter. The window is partitioned by the group
  alone: with the product in the partition too, every row is first. Rank on the rounded revenue, so that equal amounts
  tie whatever order they were added in.
