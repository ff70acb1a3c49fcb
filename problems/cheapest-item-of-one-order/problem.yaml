title: Cheapest item of one order
difficulty: easy
area: analysis
topics: [filtering, rdd, text]
minutes: 6
inputs: [retail_db.order_items]
outputs:
  - hdfs: /user/learner/order_2_cheapest
    columns:
      - order_item_id int
      - order_item_order_id int
      - order_item_product_id int
      - order_item_quantity int
      - order_item_subtotal double
      - order_item_product_price double
    expected: select * from order_items where order_item_order_id = 2 order by order_item_subtotal limit 1
    pitfalls:
      - sql: select * from order_items where order_item_order_id = 2 order by order_item_subtotal desc limit 1
        hint: >-
          This line has the highest subtotal, and the lowest unit price. Compare the fifth field, and keep the smaller.
unseen:
  plants:
    - update: order_items
      sql: |
        select (select max(order_item_id) from order_items where order_item_order_id = 2) as order_item_id,
          order_item_product_id, order_item_quantity, order_item_subtotal, order_item_product_price
        from order_items where order_item_subtotal < 100 order by secret(order_items.order_item_id) limit 1
hints:
  - >-
    The minimum of the subtotals is only a number. To keep the record, compare whole lines by their subtotal.
  - >-
    `reduce` with a function that returns the cheaper of two lines does it, and so does `takeOrdered(1)` with a key.
    Save the result through `sc.parallelize`.
explanation: >-
  A reduction need not add: any function that picks one of two records finds an extreme in one pass, with no sort. Mind
  the field, as the line with the lowest unit price can have the highest subtotal.
