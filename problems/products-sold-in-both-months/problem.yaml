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
    No single row lies in both months, so no filter can find these products. Build the product ids of each month, and
    compare the two sets.
  - >-
    Join orders to items, keep nothing but the product id, and use `intersection` on RDDs or `intersect` on DataFrames.
explanation: >-
  An intersection compares whole records and removes duplicates. Drop the month and the order id first, or nothing will
  match. An inner join on the product id finds the same products, but repeats each for every pair of its sales.
