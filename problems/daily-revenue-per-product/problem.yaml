title: Daily revenue per product
difficulty: medium
area: analysis
topics: [joins, aggregation, sorting, text, avro]
minutes: 20
inputs:
  - retail_db.orders
  - retail_db.order_items
  - { table: retail_db.products, local: /data/retail_db/products }
outputs:
  - hdfs: /user/learner/daily_revenue_txt
    format: text
    compression: none
    <<: &rows
      columns:
        - order_date string
        - { name: daily_revenue_per_product, type: double, tolerance: 0.01 }
        - product_name string
      orderBy: [order_date, daily_revenue_per_product desc]
      expected: expected.sql
      pitfalls:
        - sql: closed-only.sql
          hint: Only CLOSED orders are counted here. The other status is spelt COMPLETE, with no D at the end.
        - sql: all-statuses.sql
          hint: These totals include orders of every status. Keep only COMPLETE and CLOSED orders.
  - hdfs: /user/learner/daily_revenue_avro
    format: avro
    <<: *rows
unseen:
  alsoRight:
    GROUP BY without product_id: No two products that were sold share a name.
hints:
  - >-
    Filter the orders first, then join them to their items on the order id and to the products on the product id.
    Spark looks for a bare path in HDFS, so the products need `file:///` in front, or plain file reading.
  - >-
    Group by date and product, sum `order_item_subtotal`, and sort as the very last step. The same DataFrame can be
    written twice: with `csv` for the text and with `format("avro")`.
explanation: >-
  Two joins and one aggregation give the rows. A global sort ranges them over the partitions, so the part files are in
  order by name, and any shuffle after it undoes that. The trap is the spelling: people say "completed", the data says
  COMPLETE, and a filter on COMPLETED raises no error. It quietly keeps the CLOSED orders alone.
