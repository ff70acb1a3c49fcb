title: Lowest subtotal of each order
difficulty: easy
area: analysis
topics: [aggregation, rdd, text]
minutes: 6
inputs: [retail_db.order_items]
outputs:
  - hdfs: /user/learner/min_subtotals
    columns: [order_id int, min_subtotal double]
    expected: select order_item_order_id, min(order_item_subtotal) from order_items group by 1
    pitfalls:
      - sql: select order_item_order_id, min(order_item_subtotal::varchar)::double from order_items group by 1
        hint: The subtotals were compared as text, where 129.99 is below 50.0. Convert them to numbers first.
hints:
  - >-
    Make pairs of order id and subtotal, and reduce each order's subtotals to one.
  - >-
    `reduceByKey` takes any function of two values, `min` among them. Format each pair as a line before you save.
explanation: >-
  A minimum can be taken in any order, so `reduceByKey` works it out within each partition before the shuffle. Strings
  have a minimum too, which is why a forgotten conversion gives wrong figures and no error.
