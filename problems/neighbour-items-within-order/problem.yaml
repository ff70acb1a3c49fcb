title: Neighbouring items in an order
difficulty: hard
area: analysis
topics: [windows, joins, sorting, nulls, hive, sql, orc]
minutes: 17
inputs:
  - name: orders
    sql: select * from retail_db.orders where order_date like '2014-01%'
    hive: retail.orders
    note: These are the orders of January 2014.
  - name: order_items
    sql: select * from retail_db.order_items where order_item_order_id in (select order_id from orders)
    hive: retail.order_items
outputs:
  - hdfs: /user/learner/neighbour_items
    format: orc
    compression: zlib
    columns:
      - order_id int
      - order_date string
      - order_item_id int
      - order_item_subtotal double
      - { name: order_revenue, type: double, decimals: 2 }
      - next_subtotal double
      - previous_subtotal double
      - first_subtotal double
      - last_subtotal double
    orderBy: [order_date, order_revenue desc, order_id, order_item_subtotal desc]
    pitfalls:
      - sql: default-frame.sql
        hint: >-
          `last_subtotal` is just the line's own subtotal. An ordered window ends at the current row unless you give it
          a frame that reaches `UNBOUNDED FOLLOWING`.
      - sql: swapped.sql
        hint: >-
          Next and previous are swapped. With the dearest line first, `lead` gives the next line and `lag` the previous.
unseen:
  alsoRight:
    LEFT JOIN order_items: An order with no items has no total, so it is never large.
hints:
  - >-
    Order a window over each order by subtotal and item id. Then think about how much of that window each function can
    see from the current row.
  - >-
    Use `lead`, `lag`, `first_value` and `last_value`. The last needs
    `ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING`, while `lead` and `lag` take no frame.
explanation: >-
  `lead` and `lag` step through the window's order and give null past its ends. `first_value` and `last_value` read the
  frame, and the default frame of an ordered window stops at the current row. So the first value is right as it is, but
  the last is the row's own until the frame is widened to the whole partition.
