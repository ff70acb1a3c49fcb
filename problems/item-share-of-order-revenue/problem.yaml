title: Each item's share of its order
difficulty: medium
area: analysis
topics: [windows, joins, sorting, hive, sql, parquet]
minutes: 14
inputs:
  - name: orders
    sql: select * from retail_db.orders where order_date like '2014-01%'
    hive: retail.orders
    note: These are the orders of January 2014.
  - name: order_items
    sql: select * from retail_db.order_items where order_item_order_id in (select order_id from orders)
    hive: retail.order_items
outputs:
  - hdfs: /user/learner/item_shares
    format: parquet
    compression: gzip
    columns:
      - order_id int
      - order_date string
      - order_item_id int
      - order_item_subtotal double
      - { name: order_revenue, type: double, decimals: 2 }
      - { name: avg_revenue, type: double, decimals: 2 }
      - { name: pct_revenue, type: double, tolerance: 0.0001 }
    orderBy: [order_date, order_revenue desc, order_id, pct_revenue]
    pitfalls:
      - sql: percentages.sql
        hint: The shares are percentages here. The task asks for a fraction, so do not multiply by 100.
unseen:
  alsoRight:
    LEFT JOIN order_items: An order with no items has no total, so it is never large.
hints:
  - >-
    `groupBy` would collapse an order into one row. A window over the order puts its total beside every line, and you
    can filter on that total afterwards.
  - >-
    Use `sum` and `avg` with `OVER (PARTITION BY order_id)`, or `Window.partitionBy("order_id")`. A window function
    cannot stand in `WHERE`, so compute it in a subquery or with `withColumn` first.
explanation: >-
  An aggregate over a window keeps every row and repeats the group's figure on each. Leave the window unordered: with an
  `ORDER BY` its frame ends at the current row, and the total becomes a running total. Round the total before sorting on
  it, or two orders of the same value are told apart by the noise of floating-point addition.
