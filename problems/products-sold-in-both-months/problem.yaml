title: Products sold in both months
difficulty: medium
area: analysis
topics: [sets, joins, rdd, text]
minutes: 9
inputs: [retail_db.orders, retail_db.order_items]
outputs:
  - hdfs: /user/learner/steady_products
    columns: [product_id int]
    expected: |
      select order_item_product_id
      from orders
      join order_items on order_item_order_id = order_id
      where order_status = 'CLOSED' and order_date[:7] in ('2013-12', '2014-01')
      group by 1
      having count(distinct order_date[:7]) = 2
    pitfalls:
      - sql: |
          select distinct order_item_product_id
          from orders
          join order_items on order_item_order_id = order_id
          where order_status = 'CLOSED' and order_date[:7] in ('2013-12', '2014-01')
        hint: These were sold in either month. Keep only the products that were sold in both.
      - sql: |
          select order_item_product_id
          from orders
          join order_items on order_item_order_id = order_id
          where order_date[:7] in ('2013-12', '2014-01')
          group by 1
          having count(distinct order_date[:7]) = 2
        hint: Orders of every status are counted here. Keep only the CLOSED ones.
hints:
  - >-
    No single row lies in both months, so no filter can find these products. Build the product ids of each month, and
    compare the two sets.
  - >-
    Join orders to items, keep nothing but the product id, and use `intersection` on RDDs or `intersect` on DataFrames.
explanation: >-
  An intersection compares whole records and removes duplicates. Drop the month and the order id first, or nothing will
  match. An inner join on the product id finds the same products, but repeats each for every pair of its sales.
