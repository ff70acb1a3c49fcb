title: Which statuses are there?
difficulty: easy
area: analysis
topics: [aggregation, sorting, text, json]
minutes: 7
inputs: [retail_db.orders]
outputs:
  - hdfs: /user/learner/statuses
    files: 1
    columns: [order_status]
    orderBy: [order_status]
    expected: select distinct order_status from orders
  - hdfs: /user/learner/status_total
    format: json
    columns: [status_count long]
    expected: select count(distinct order_status) from orders
    pitfalls:
      - sql: select count(order_status) from orders
        hint: This is the number of orders. Remove the duplicates before you count.
unseen:
  plants:
    - update: orders
      sql: |
        select order_id, 'COMPLETE' as order_status from orders
        where order_status = (select arg_min(order_status, secret(order_status)) from orders
          where order_status not in (select order_status from orders where order_id <= 3))
hints:
  - >-
    Keep only the status, and then remove duplicates. The count is the number of rows that remain.
  - >-
    `select`, `distinct`, `orderBy` and `coalesce(1)` give the list. `agg(count("*").alias(…))` or `countDistinct` gives
    a count that can be written.
explanation: >-
  `distinct` compares whole rows, so it must come after the other columns are gone. The action `count()` returns a plain
  number, while the function `count` makes a column, whose name becomes the JSON key.
