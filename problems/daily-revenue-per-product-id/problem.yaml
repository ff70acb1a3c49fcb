title: Daily revenue by product id
difficulty: medium
area: analysis
topics: [joins, aggregation, sorting, text]
minutes: 12
inputs: [retail_db.orders, retail_db.order_items]
outputs:
  - hdfs: /user/learner/product_id_revenue
    header: true
    columns: [order_date, order_item_product_id int, { name: revenue, type: double, decimals: 2 }]
    orderBy: [order_date, revenue desc]
    expected: |
      select order_date, order_item_product_id, sum(order_item_subtotal)
      from orders
      join order_items on order_item_order_id = order_id
      where order_status in ('COMPLETE', 'CLOSED')
      group by all
    pitfalls:
      - sql: |
          select order_date, order_item_product_id, sum(order_item_subtotal)
          from orders
          join order_items on order_item_order_id = order_id
          group by all
        hint: These totals include orders of every status. Keep only COMPLETE and CLOSED orders.
      - sql: |
          select order_date, order_item_product_id, sum(order_item_product_price)
          from orders
          join order_items on order_item_order_id = order_id
          where order_status in ('COMPLETE', 'CLOSED')
          group by all
        hint: This adds up unit prices, which ignores the quantity. The subtotal is the fifth field, not the sixth.
      - sql: |
          select order_date, order_item_product_id, sum(order_item_subtotal)
          from orders
          join order_items on order_item_order_id = order_id
          where order_status = 'CLOSED'
          group by all
        hint: Only CLOSED orders are counted here. The other status is spelt COMPLETE, with no D at the end.
hints:
  - >-
    The date and the status are in the orders, the product and the money in the items. Join them on the order id, and
    group by two columns.
  - >-
    `groupBy(…).agg(round(sum(…), 2).alias("revenue"))`, then `orderBy` with `desc` on the revenue. The header needs
    `option("header", True)` and the exact column names.
explanation: >-
  Filter, join, aggregate, sort: most exam tasks have this shape. Round the sum and not its terms. Name the aggregate,
  or the header will show the expression that made it.
