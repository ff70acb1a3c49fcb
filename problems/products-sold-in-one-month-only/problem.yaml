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
          The products are right, but each is here once for every sale. `subtract` keeps duplicates, so add `distinct`.
  - hdfs: /user/learner/january_only
    columns: [product_id int]
    expected: |
      select order_item_product_id
      from orders
      join order_items on order_item_order_id = order_id
      where order_status = 'CLOSED' and order_date[:7] in ('2013-12', '2014-01')
      group by 1
      having min(order_date[:7]) = '2014-01'
hints:
  - >-
    Build the set of product ids of each month, and take one from the other. The direction matters, so do it both ways.
  - >-
    Use `distinct` and `subtract` on RDDs. On DataFrames it is `subtract` in Python and `except` in Scala.
explanation: >-
  A difference is not symmetric. An RDD's `subtract` removes every copy of what the other side has, but keeps all the
  copies of the rest, unlike `intersection` and SQL's `EXCEPT`. Both sets are used twice, which is what `cache` is for.
