title: Each month's top three customers
difficulty: hard
area: metastore
topics: [windows, joins, aggregation, dates, strings, sorting, hive, orc]
minutes: 18
inputs:
  - retail_db.orders
  - retail_db.order_items
  - retail_db.customers
outputs:
  - hive: loyalty.top_customers
    format: orc
    columns:
      - order_month string
      - customer_name string
      - { name: total, type: double, decimals: 2 }
      - total_rank int
    orderBy: [order_month, total_rank]
    pitfalls:
      - sql: by-name.sql
        hint: Customers who share a name were added together. Group by the customer's id, and only show the name.
      - sql: both-years.sql
        hint: Orders of 2014 are counted too. Keep only those of 2013.
hints:
  - >-
    Total the spending by month and customer, rank within the month, and attach the names last. The output shows no id,
    but think about what you group by.
  - >-
    `date_format(order_date, 'MMM')` names the month, and `dense_rank()` ranks. Create the database, then use
    `format("orc").saveAsTable`, or `STORED AS ORC AS SELECT`.
explanation: >-
  The output shows only the name, which invites grouping by it. But many customers share a name, and together they
  outspend any real person. Group by the id and carry the name along. Filtering on the year first keeps the two Julys
  apart, and leaves less to join.
