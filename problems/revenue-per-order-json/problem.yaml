title: Order revenue as JSON
difficulty: easy
area: transform
topics: [aggregation, rdd, json]
minutes: 7
inputs: [retail_db.order_items]
outputs:
  - hdfs: /user/learner/revenue_per_order_json
    format: json
    columns: [order_id int, { name: order_revenue, type: double, decimals: 2 }]
    expected: select order_item_order_id, sum(order_item_subtotal) from order_items group by 1
hints:
  - >-
    An RDD has no JSON writer and no column names. Work out the totals, and then turn them into a DataFrame.
  - >-
    `toDF` names the columns of an RDD of pairs. Round the revenue, and finish with `write.json`.
explanation: >-
  A DataFrame's column names become the keys, and its types decide what is quoted. An id that was never converted stays
  a string, and so does a total that was rounded by formatting it. Spark writes one object a line, with no array around
  them.
