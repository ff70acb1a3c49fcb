title: Each order's items, dearest first
difficulty: easy
area: analysis
topics: [sorting, filtering, rdd, text]
minutes: 8
inputs: [retail_db.order_items]
outputs:
  - hdfs: /user/learner/invoice_lines
    columns:
      - order_item_id int
      - order_item_order_id int
      - order_item_product_id int
      - order_item_quantity int
      - order_item_subtotal double
      - order_item_product_price double
    orderBy: [order_item_order_id, order_item_subtotal desc]
    expected: select * from order_items where order_item_order_id between 1 and 2000
hints:
  - >-
    This needs no grouping. One sort on two keys keeps an order's items together, and ranks them within it.
  - >-
    On an RDD, `sortBy` a tuple of the order id and the negated subtotal, both as numbers. On a DataFrame, `orderBy`
    takes a direction for each column.
explanation: >-
  Tuples compare field by field, and negating a number reverses that field alone. `groupByKey` with a sort of each group
  ranks the items too, but leaves the orders in no order. Convert before sorting: as text, 99.96 is above 399.98.
