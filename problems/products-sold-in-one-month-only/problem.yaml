title: Products sold in one month only
difficulty: medium
area: analysis
topics: [sets, joins, rdd, text]
minutes: 12
inputs: [retail_db.orders, retail_db.order_items]
outputs:
  - hdfs: /user/learner/december_only
    columns: [product_id int]
    expected: |
      select order_item_product_id
      from orders
      join order_items on order_item_order_id = order_id
      where order_status = 'CLOSED' and order_date[:7] in ('2013-12', '2014-01')
      group by 1
      having max(order_date[:7]) = '2013-12'
    pitfalls:
      - sql: |
          select order_item_product_id
          from orders
          join order_items on order_item_order_id = order_id
          where order_status = 'CLOSED' and order_date[:7] in ('2013-12', '2014-01')
          qualify max(order_date[:7]) over (partition by order_item_product_id) = '2013-12'
        hint: >-
          The products are right, but each is here once for every sale. With RDDs, `subtract` keeps duplicates.
          Add `distinct`.
  - hdfs: /user/learner/january_only
    columns: [product_id int]
    expected: |
      select order_item_product_id
      from orders
      join order_items on order_item_order_id = order_id
      where order_status = 'CLOSED' and order_date[:7] in ('2013-12', '2014-01')
      group by 1
      having min(order_date[:7]) = '2014-01'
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
  alsoRight:
    LEFT JOIN order_items: Both months have orders with no items, so the null that they bring drops out.
hints:
  - >-
    Build the set of product ids of each month, and take one from the other. The direction matters, so do it both ways.
  - >-
    Use `distinct` and `subtract` on RDDs. On DataFrames it is `subtract` in Python and `except` in Scala.
explanation: >-
  A difference is not symmetric. An RDD's `subtract` removes every copy of what the other side has, but keeps all the
  copies of the rest, unlike `intersection` and SQL's `EXCEPT`. Both sets are used twice, which is what `cache` is for.
