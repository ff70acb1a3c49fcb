title: The average order
difficulty: easy
area: analysis
topics: [aggregation, text]
minutes: 6
inputs:
  - retail_db.orders
  - retail_db.order_items
outputs:
  - hdfs: /user/learner/average_order
    columns:
      - { name: avg_rev_per_order, type: double, decimals: 2 }
    expected: select sum(order_item_subtotal) / count(distinct order_item_order_id) from order_items
    pitfalls:
      - sql: select avg(order_item_subtotal) from order_items
        hint: This is the average line, and an order has several. Divide the total by the number of distinct orders.
      - sql: select sum(order_item_subtotal) / (select count(*) from orders) from order_items
        hint: The total is divided by all orders, but many have no items. Count only the orders that have some.
hints:
  - An item line is not an order, and not every order has items. Decide what to divide by before you write any code.
  - >-
    One `agg` with no grouping will do: the `sum` of the subtotals over the `countDistinct` of the order ids. Keep it as
    a DataFrame, so that it can be written.
explanation: >-
  An average is a choice of denominator. `avg` over the items divides by lines, and a count of the orders table includes
  orders with nothing in them. The distinct order ids among the items are just the orders wanted, so the orders table
  need not be read at all.
