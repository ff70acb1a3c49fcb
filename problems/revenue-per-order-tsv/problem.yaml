title: Order revenue as tab-separated text
difficulty: easy
area: transform
topics: [aggregation, rdd, text]
minutes: 6
inputs: [retail_db.order_items]
outputs:
  - hdfs: /user/learner/revenue_per_order_id
    delimiter: "\t"
    compression: none
    columns: [order_id int, { name: order_revenue, type: double, tolerance: 0.005 }]
    expected: select order_item_order_id, sum(order_item_subtotal) from order_items group by 1
hints:
  - >-
    Add up the subtotals by order id. An RDD is saved as whatever its records print as, so make each one the very line
    that you want.
  - >-
    After `reduceByKey`, `map` each pair to a string with `\t` between its parts. Read the result back with
    `sc.textFile(…).take(3)` to check it.
explanation: >-
  `saveAsTextFile` knows no delimiters, and writes a pair with brackets and a comma. A DataFrame's CSV writer takes the
  delimiter as its `sep` option. Reading a few lines back takes seconds, and catches most mistakes of format.
