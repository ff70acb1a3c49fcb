title: Revenue of one order
difficulty: easy
area: analysis
topics: [filtering, aggregation, rdd, text]
minutes: 5
inputs: [retail_db.order_items]
outputs:
  - hdfs: /user/learner/order_2_revenue
    columns: [{ name: order_revenue, type: double, decimals: 2 }]
    expected: select sum(order_item_subtotal) from order_items where order_item_order_id = 2
    pitfalls:
      - sql: select sum(order_item_subtotal) from order_items where order_item_id = 2
        hint: This is the item with id 2. The order's id is the second field.
      - sql: select sum(order_item_product_price) from order_items where order_item_order_id = 2
        hint: This adds up unit prices, which ignores the quantity. The subtotal is the fifth field.
unseen:
  plants:
    - update: order_items
      sql: |
        select max(order_item_id) over () as order_item_id,
          order_item_product_id, order_item_quantity, order_item_subtotal, order_item_product_price
        from order_items as item where order_item_order_id = 2
        qualify item.order_item_id < max(item.order_item_id) over () order by secret(item.order_item_id) limit 1
      rule: Every item of the order counts, even two that are alike.
hints:
  - >-
    Keep the items whose second field is 2, and add up their fifth. The sum has to end up in a file, not on the screen.
  - >-
    `reduce` or `sum` on an RDD gives a plain number, and `sc.parallelize([…])` makes it an RDD again. On a DataFrame,
    `agg` gives a one-row DataFrame that you can write.
explanation: >-
  An action such as `reduce` brings its result to the driver, where it has no `save` method; an aggregation on a
  DataFrame stays in Spark. Round at the end, since binary fractions seldom add up to exact cents.
