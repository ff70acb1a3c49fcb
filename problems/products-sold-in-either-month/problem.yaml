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
unseen:
  plants:
    - update: order_items
      sql: |
        with lines as (
          select *, order_date[:7] as month, row_number() over (partition by month order by secret(order_item_id)) as turn
          from orders join order_items on order_item_order_id = order_id
          where order_status = 'CLOSED' and order_date[6:7] in ('12', '01')
        ), others as (
          select *, row_number() over (order by secret(order_item_product_id)) as other
          from (select distinct on (order_item_product_id) * from order_items anti join lines using (order_item_product_id))
        ), sales(month, turn, other) as (
          values ('2013-12', 1, 1), ('2013-01', 1, 1), ('2014-01', 1, 2), ('2014-12', 1, 2), ('2014-12', 2, 3)
        )
        select lines.order_item_id, others.order_item_product_id, others.order_item_quantity, others.order_item_subtotal,
          others.order_item_product_price
        from lines join sales using (month, turn) join others using (other)
hints:
  - >-
    The month is in the orders and the product in the items, so join them. Then take the product ids of each month, and
    put the two sets together.
  - >-
    Use `union`, and `distinct` after it. One filter that accepts both months works as well.
explanation: >-
  On RDDs and DataFrames `union` only appends, like SQL's `UNION ALL`. SQL's plain `UNION` removes duplicates. Making
  each month distinct first is not enough, since a product can be in both.
