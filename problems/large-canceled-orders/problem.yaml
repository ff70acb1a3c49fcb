title: Large orders that were cancelled
difficulty: medium
area: analysis
topics: [filtering, joins, aggregation, sorting, avro, compression]
minutes: 10
inputs:
  - retail_db.orders
  - retail_db.order_items
outputs:
  - hdfs: /user/learner/large_canceled
    format: avro
    compression: bzip2
    columns:
      - order_id int
      - order_date string
      - order_customer_id int
      - order_status string
      - { name: order_total, type: double, decimals: 2 }
    orderBy: [order_id]
    pitfalls:
      - sql: |
          select orders.*, sum(order_item_product_price) as order_total
          from orders join order_items on order_item_order_id = order_id
          where order_status = 'CANCELED'
          group by all having order_total >= 1000
        hint: These totals add up unit prices. A line's value is `order_item_subtotal`, the fifth column.
unseen:
  alsoRight:
    LEFT JOIN order_items: An order with no items has no total, so it is never large.
hints:
  - >-
    There are two filters. The one on the status can come before the join, but the one on the total has to wait until
    the items are added up.
  - >-
    Group by all four order columns, so that they stay in the result, and filter on the rounded sum with `HAVING` or a
    second `where`. Avro takes the option `compression`.
explanation: >-
  `WHERE` filters rows before they are grouped, and `HAVING` filters the groups. Testing single lines against 1000
  misses every order that gets there with several. The status is spelt CANCELED, and a filter with two Ls writes an
  empty result without any error.
