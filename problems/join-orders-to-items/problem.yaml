title: Join orders to their items
difficulty: easy
area: analysis
topics: [joins, filtering, parquet]
minutes: 8
inputs: [retail_db.orders, retail_db.order_items]
outputs:
  - hdfs: /user/learner/order_lines
    format: parquet
    columns: [order_id int, order_date, order_status, order_item_product_id int, order_item_subtotal double]
    expected: |
      select order_id, order_date, order_status, order_item_product_id, order_item_subtotal
      from orders
      join order_items on order_item_order_id = order_id
      where order_status in ('COMPLETE', 'CLOSED') and order_date like '2014-03%'
    pitfalls:
      - sql: |
          select order_id, order_date, order_status, order_item_product_id, order_item_subtotal
          from orders
          join order_items on order_item_id = order_id
          where order_status in ('COMPLETE', 'CLOSED') and order_date like '2014-03%'
        hint: The join is on the item's own id. The id of its order is the second field.
      - sql: |
          select order_id, order_date, order_status, order_item_product_id, order_item_subtotal
          from orders
          left join order_items on order_item_order_id = order_id
          where order_status in ('COMPLETE', 'CLOSED') and order_date like '2014-03%'
        hint: Orders with no items are here, padded with nulls. Use an inner join.
      - sql: |
          select distinct order_id, order_date, order_status, order_item_product_id, order_item_subtotal
          from orders
          join order_items on order_item_order_id = order_id
          where order_status in ('COMPLETE', 'CLOSED') and order_date like '2014-03%'
        hint: Rows that come out alike were merged. An order can have two equal items, so leave out `distinct`.
hints:
  - >-
    Each item names its order in `order_item_order_id`. Filter the orders first, so that less is left to join.
  - >-
    DataFrames have `join` with a condition. RDDs join pairs by key, so map both sides to `(order id, rest)` first, and
    finish with `toDF` to write Parquet.
explanation: >-
  An inner join repeats an order for each of its items and drops the orders that have none. The trap is the key. Both
  tables start with an id, and joining those two gives rows that look plausible and mean nothing.
