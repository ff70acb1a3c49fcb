title: Products bought together
difficulty: hard
area: analysis
topics: [joins, aggregation, sets, sorting, parquet, compression]
minutes: 16
inputs:
  - name: order_items
    sql: select * from retail_db.order_items where order_item_order_id <= 5000
    hdfs: /data/order_items
    note: These are the items of the orders with ids up to 5000.
outputs:
  - hdfs: /user/learner/product_pairs
    format: parquet
    compression: gzip
    columns:
      - txn_id int
      - prd_a int
      - prd_b int
      - { name: txn_total, type: double, decimals: 2 }
    orderBy: [txn_id, prd_a]
    pitfalls:
      - sql: repeats.sql
        hint: >-
          Some pairs repeat within an order, because a product can be on several of its lines. Remove the duplicates,
          after working out the total.
      - sql: both-ways.sql
        hint: Every pair is here both ways round. Join on `<` and not on `!=`, so that the lower id comes first.
unseen:
  plants:
    - update: retail_db.order_items
      sql: |
        with baskets as (
          select order_item_order_id from order_items where order_item_order_id between 3 and 5000
          group by 1 having count(*) = 2 order by secret(order_item_order_id) limit 3
        ), parts as (
          select distinct on (order_item_subtotal) * from order_items
          where order_item_subtotal = 250 or (order_item_subtotal = 50 and order_item_product_price = 25)
          order by order_item_subtotal, order_item_id
        ), lines as (
          select order_item_id, row_number() over (partition by order_item_order_id order by order_item_id) as place
          from order_items semi join baskets using (order_item_order_id)
        )
        select lines.order_item_id, order_item_product_id, order_item_quantity, order_item_subtotal, order_item_product_price
        from lines join parts on order_item_subtotal = if(place = 1, 250, 50)
      rule: An order of exactly 300 counts.
hints:
  - >-
    Work out each order's total first, while every line is there exactly once. Then reduce the order to its distinct
    products, and join that to itself.
  - >-
    A window gives the total, and `distinct` the products. Give the two sides aliases, and join on the same order and
    `a.product_id < b.product_id`.
explanation: >-
  A self-join on the order gives every combination of its rows, and `<` removes both the mirror images and a product
  paired with itself. The order of the steps matters: a total taken after the join counts lines several times, and one
  taken after removing duplicates misses some. In a self-join, aliases are what tells the two sides' columns apart.
