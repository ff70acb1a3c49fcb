title: Products sold in either month
difficulty: medium
area: analysis
topics: [sets, joins, rdd, text]
minutes: 9
inputs: [retail_db.orders, retail_db.order_items]
outputs:
  - hdfs: /user/learner/winter_products
    columns: [product_id int]
    expected: |
      select distinct order_item_product_id
      from orders
      join order_items on order_item_order_id = order_id
      where order_status = 'CLOSED' and order_date[:7] in ('2013-12', '2014-01')
    pitfalls:
      - sql: |
          select any_value(order_item_product_id)
          from orders
          join order_items on order_item_order_id = order_id
          where order_status = 'CLOSED' and order_date[:7] in ('2013-12', '2014-01')
          group by order_date[:7], order_item_product_id
        hint: >-
          A product sold in both months is here twice. Spark's `union` keeps duplicates, so call `distinct` after it.
      - sql: |
          select distinct order_item_product_id
          from orders
          join order_items on order_item_order_id = order_id
          where order_date[:7] in ('2013-12', '2014-01')
        hint: Orders of every status are counted here. Keep only the CLOSED ones.
hints:
  - >-
    The month is in the orders and the product in the items, so join them. Then take the product ids of each month, and
    put the two sets together.
  - >-
    Use `union`, and `distinct` after it. One filter that accepts both months works as well.
explanation: >-
  On RDDs and DataFrames `union` only appends, like SQL's `UNION ALL`. SQL's plain `UNION` removes duplicates. Making
  each month distinct first is not enough, since a product can be in both.
