title: The best-earning products
difficulty: medium
area: analysis
topics: [joins, aggregation, sorting, text]
minutes: 13
inputs:
  - retail_db.orders
  - retail_db.order_items
  - retail_db.products
outputs:
  - hdfs: /user/learner/best_earner
    <<: &layout
      delimiter: "|"
      columns:
        - product_id int
        - product_category_id int
        - product_name string
        - { name: product_revenue, type: double, decimals: 2 }
    expected: best-earner.sql
    pitfalls:
      - sql: best-of-valid.sql
        hint: Only valid orders are counted here. The best earner is measured over orders of every status.
  - hdfs: /user/learner/top_ten_products
    <<: *layout
    orderBy: [product_revenue desc]
    expected: top-ten.sql
    pitfalls:
      - sql: canceled-kept.sql
        hint: Cancelled orders are still counted. The data spells that status CANCELED, with one L.
unseen:
  plants:
    - update: products
      sql: |
        select product_id, 1900 as product_price from products
        where product_id > 3 and product_id not in (select order_item_product_id from order_items)
          and product_name in (select product_name from products group by 1 having count(*) = 1)
          and product_name similar to '\w[\w ]*\w'
        order by secret(product_id) limit 14
    - update: order_items
      sql: |
        with rivals as (select product_id, row_number() over (order by product_id) - 1 as rival from products where product_price = 1900),
        lines as (
          select order_item_id, row_number() over (order by secret(order_item_id)) - 1 as turn
          from orders join order_items on order_item_order_id = order_id
          where order_status = 'COMPLETE' and order_id > 3
        )
        select order_item_id, product_id as order_item_product_id, 5 as order_item_quantity, 9500 as order_item_subtotal,
          1900 as order_item_product_price
        from lines join rivals on rival = turn % 14 where turn < 14 * (select count(*) // 150 from order_items)
      rule: If products tie at a cut, the lower product_id gets in.
  alsoRight:
    LEFT JOIN order_items: An order with no items adds a row with no revenue, which comes after every product.
hints:
  - >-
    Both outputs are the same aggregation, on different item lines and with a different cut. Only one of them needs the
    orders.
  - >-
    Sum the subtotals by product id, join the products for the name, then `orderBy` and `limit`. A `left_semi` join to
    the valid orders keeps just their items.
explanation: >-
  A sort followed by a limit is cheap: each partition keeps only its own best rows. Aggregating before the join to the
  products leaves that join very few rows. Sort after the join, since a join does not promise to keep an order.
