title: The best-earning products
difficulty: medium
area: analysis
topics: [joins, aggregation, sorting, text]
minutes: 13
inputs:
  - retail_db.orders
  - retail_db.order_items
  - retail_db.products
outputs:
  - hdfs: /user/learner/best_earner
    <<: &layout
      delimiter: "|"
      columns:
        - product_id int
        - product_category_id int
        - product_name string
        - { name: product_revenue, type: double, decimals: 2 }
    expected: best-earner.sql
    pitfalls:
      - sql: best-of-valid.sql
        hint: Only valid orders are counted here. The best earner is measured over orders of every status.
  - hdfs: /user/learner/top_ten_products
    <<: *layout
    orderBy: [product_revenue desc]
    expected: top-ten.sql
    pitfalls:
      - sql: canceled-kept.sql
        hint: Cancelled orders are still counted. The data spells that status CANCELED, with one L.
hints:
  - >-
    Both outputs are the same aggregation, on different item lines and with a different cut. Only one of them needs the
    orders.
  - >-
    Sum the subtotals by product id, join the products for the name, then `orderBy` and `limit`. A `left_semi` join to
    the valid orders keeps just their items.
explanation: >-
  A sort followed by a limit is cheap: each partition keeps only its own best rows. Aggregating before the join to the
  products leaves that join very few rows. Sort after the join, since a join does not promise to keep an order.
