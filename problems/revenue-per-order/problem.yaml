title: Revenue per order
difficulty: easy
area: analysis
topics: [aggregation, parquet, compression]
minutes: 7
inputs: [retail_db.order_items]
outputs:
  - hdfs: /user/learner/order_revenue
    format: parquet
    compression: gzip
    columns: [order_id int, { name: order_revenue, type: double, decimals: 2 }]
    expected: select order_item_order_id, sum(order_item_subtotal) from order_items group by 1
    pitfalls:
      - sql: select order_item_order_id, sum(order_item_product_price) from order_items group by 1
        hint: This adds up unit prices, which ignores the quantity. The subtotal is the fifth field, not the sixth.
hints:
  - >-
    The items alone are enough: group them by their order's id. Parquet stores names and types, so get both right before
    you write.
  - >-
    `agg(round(sum(…), 2).alias("order_revenue"))`, and `option("compression", "gzip")` on the writer.
explanation: >-
  The subtotal already includes the quantity, so the revenue is a plain sum. Parquet is compressed with Snappy unless
  you say otherwise. In Python, take `sum` and `round` from `pyspark.sql.functions`, since the built-in ones do not work
  on columns.
