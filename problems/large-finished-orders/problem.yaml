title: Large finished orders
difficulty: medium
area: analysis
topics: [joins, aggregation, sql, hive, orc, compression]
minutes: 11
inputs:
  - { table: retail_db.orders, hive: retail.orders }
  - { table: retail_db.order_items, hive: retail.order_items }
outputs:
  - hdfs: /user/learner/large_orders
    format: orc
    compression: zlib
    columns: [order_id int, order_date, order_status, { name: order_revenue, type: double, decimals: 2 }]
    expected: |
      select order_id, order_date, order_status, sum(order_item_subtotal) as revenue
      from orders
      join order_items on order_item_order_id = order_id
      where order_status in ('COMPLETE', 'CLOSED')
      group by all
      having revenue >= 1000
    pitfalls:
      - sql: |
          select order_id, order_date, order_status, sum(order_item_subtotal)
          from orders
          join order_items on order_item_order_id = order_id
          where order_status in ('COMPLETE', 'CLOSED') and order_item_subtotal >= 1000
          group by all
        hint: The threshold was applied to single items. Apply it to each order's total, after the grouping.
      - sql: |
          select order_id, order_date, order_status, sum(order_item_subtotal) as revenue
          from orders
          join order_items on order_item_order_id = order_id
          group by all
          having revenue >= 1000
        hint: Orders of every status are here. Keep only COMPLETE and CLOSED orders.
unseen:
  alsoRight:
    LEFT JOIN order_items: An order with no items has no total, so it is never large.
hints:
  - >-
    There are two filters. The status can be tested row by row, but the revenue exists only after the items have been
    added up.
  - >-
    Join, filter on the status with `WHERE`, group by the order's three columns, and test the total with `HAVING`. Give
    the ORC writer the `compression` option.
explanation: >-
  `WHERE` runs before the grouping and `HAVING` after it; on a DataFrame both are `where`, and its place in the chain
  decides. The date and the status go in the grouping only so that they can be selected. Round before you compare, so
  that noise in a sum cannot decide a case on the line.
