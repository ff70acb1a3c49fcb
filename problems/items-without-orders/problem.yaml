title: Items whose order is missing
difficulty: easy
area: analysis
topics: [joins, dirty-data, json]
minutes: 7
inputs:
  - name: orders
    sql: select * from retail_db.orders where order_id <= 5000 and order_id % 97 <> 13
    hdfs: /data/restored/orders
  - name: order_items
    sql: select * from retail_db.order_items where order_item_order_id <= 5000
    hdfs: /data/restored/order_items
outputs:
  - hdfs: /user/learner/orphan_items
    format: json
    columns:
      - order_item_id int
      - order_item_order_id int
      - order_item_product_id int
      - order_item_quantity int
      - order_item_subtotal double
      - order_item_product_price double
    expected: select * from order_items where order_item_order_id not in (select order_id from orders)
    pitfalls:
      - sql: select * from order_items where order_item_id not in (select order_id from orders)
        hint: The join is on the item's own id. Its order is in the second column, `order_item_order_id`.
hints:
  - You want the items that find no partner among the orders, which are just the rows that an inner join drops.
  - >-
    Join the items to the orders with the join type `left_anti`. A left outer join and a filter on a null `order_id`
    does the same.
explanation: >-
  An anti join keeps the rows of its left side that match nothing on the right, and only the left side's columns. Which
  table stands on the left decides the question: the other way round, it finds orders that have no items, and there are
  many of those in healthy data.
