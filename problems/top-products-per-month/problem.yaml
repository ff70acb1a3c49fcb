title: Each month's top five products
difficulty: hard
area: analysis
topics: [windows, joins, aggregation, dates, udf, sorting, json, compression]
minutes: 18
inputs:
  - retail_db.orders
  - retail_db.order_items
  - retail_db.products
outputs:
  - hdfs: /user/learner/monthly_top_products
    format: json
    compression: bzip2
    columns:
      - order_year int
      - order_month string
      - product_name string
      - { name: revenue, type: double, decimals: 2 }
      - revenue_rank int
    orderBy: [order_year, order_month, revenue_rank]
    pitfalls:
      - sql: julys-together.sql
        hint: The two Julys were ranked against each other. Partition the window by the year as well as the month.
      - sql: canceled-kept.sql
        hint: Cancelled orders are still counted. The data spells that status CANCELED, with one L.
hints:
  - >-
    Aggregate by year, month and product name, then rank within each year and month. Name the month after aggregating,
    when few rows are left.
  - >-
    Use `dense_rank()` over a window partitioned by year and month. `udf` wraps a function from the month's number to
    its name; `date_format(order_date, 'MMM')` gives the same without one.
explanation: >-
  This is the top N of each group, where the group has two keys: July occurs in both years. A UDF is a black box to the
  optimiser, and in Python every row travels to another process and back, so apply it late or use a built-in function.
  Once the month is a name it sorts as text, which is what this task asks for.
