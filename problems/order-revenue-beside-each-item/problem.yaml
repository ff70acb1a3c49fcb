title: The order's total beside each item
difficulty: easy
area: analysis
topics: [windows, avro]
minutes: 8
inputs:
  - name: order_items
    sql: select * from retail_db.order_items where order_item_order_id <= 5000
    hdfs: /data/order_items
    note: These are the items of the orders with ids up to 5000.
outputs:
  - hdfs: /user/learner/items_with_total
    format: avro
    columns:
      - order_item_id int
      - order_item_order_id int
      - order_item_product_id int
      - order_item_quantity int
      - order_item_subtotal double
      - order_item_product_price double
      - { name: order_revenue, type: double, decimals: 2 }
    expected: select *, sum(order_item_subtotal) over (partition by order_item_order_id) from order_items
    pitfalls:
      - sql: |
          select *, sum(order_item_subtotal) over (partition by order_item_order_id order by order_item_id)
          from order_items
        hint: These are running totals. An ordered window ends at the current row, so take the ordering off it.
hints:
  - >-
    You need a sum for each order without losing the lines. Either sum over a window, or aggregate and join the totals
    back.
  - >-
    `sum("order_item_subtotal").over(Window.partitionBy("order_item_order_id"))` gives the total. Round the result of
    `over`, not the sum inside it.
explanation: >-
  A window aggregate computes a figure for the group and repeats it on each of the group's rows, with one shuffle and no
  join. The window needs only a partition. If it is also ordered, its frame ends at the current row and the sum becomes
  a running total.
