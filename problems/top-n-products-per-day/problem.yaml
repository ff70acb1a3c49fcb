title: Each day's five best earners
difficulty: medium
area: analysis
topics: [windows, joins, aggregation, sorting, avro, compression]
minutes: 14
inputs:
  - retail_db.orders
  - retail_db.order_items
outputs:
  - hdfs: /user/learner/daily_top_products
    format: avro
    compression: deflate
    columns:
      - order_date string
      - product_id int
      - { name: revenue, type: double, decimals: 2 }
      - revenue_rank int
    orderBy: [order_date, revenue_rank]
    pitfalls:
      - sql: all-statuses.sql
        hint: These totals include orders of every status. Keep only COMPLETE and CLOSED orders.
      - sql: lowest-first.sql
        hint: These are each day's worst earners. A window sorts ascending unless you ask for descending.
unseen:
  plants:
    - update: products
      sql: |
        select product_id, 1900 as product_price from products
        where product_id > 3 and product_id not in (select order_item_product_id from order_items)
          and product_name in (select product_name from products group by 1 having count(*) = 1)
          and product_name similar to '\w[\w ]*\w'
        order by secret(product_id) limit 2
    - update: order_items
      sql: |
        with rivals as (select product_id, row_number() over (order by product_id) - 1 as rival from products where product_price = 1900),
        lines as (
          select order_item_id, row_number() over (order by secret(order_item_id)) - 1 as turn
          from orders join order_items on order_item_order_id = order_id
          where order_status = 'COMPLETE' and order_date = (
            select mode(order_date) from orders where order_status = 'COMPLETE' and order_date > '2013-08'
          )
        )
        select order_item_id, product_id as order_item_product_id, 5 as order_item_quantity, 9500 as order_item_subtotal,
          1900 as order_item_product_price
        from lines join rivals on rival = turn % 2 where turn < 2
      rule: Equal revenues share a rank, and a gap follows.
  alsoRight:
    LEFT JOIN order_items: An order with no items adds a row with no revenue, which comes after every product.
hints:
  - >-
    Work in two steps: first one row for each date and product with its revenue, then a rank among the rows of each
    date. `limit` cannot do it, since it cuts the whole result.
  - >-
    After the `groupBy`, add `rank()` over a window partitioned by the date and ordered by revenue descending, and keep
    ranks up to 5.
explanation: >-
  The top N of each group is an aggregation, a ranking window and a filter. The window is partitioned by the group
  alone: with the product in the partition too, every row is first. Rank on the rounded revenue, so that equal amounts
  tie whatever order they were added in.
