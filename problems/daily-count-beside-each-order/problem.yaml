title: The day's order count beside each order
difficulty: medium
area: analysis
topics: [windows, filtering, json, compression]
minutes: 9
inputs:
  - retail_db.orders
outputs:
  - hdfs: /user/learner/held_orders
    format: json
    compression: gzip
    columns: [order_id int, order_date, order_customer_id int, order_status, daily_count long]
    expected: select *, count(*) over (partition by order_date) from orders qualify order_status = 'ON_HOLD'
    pitfalls:
      - sql: select *, count(*) over (partition by order_date) from orders where order_status = 'ON_HOLD'
        hint: >-
          Only the orders on hold were counted. A window sees the rows that are left when it runs, so count first and
          filter afterwards.
hints:
  - Put the day's count on every order with a window, and think about whether the filter comes before or after it.
  - >-
    Add `count("*").over(Window.partitionBy("order_date"))` as a column, then filter on the status. In SQL the window
    goes in a subquery, because `WHERE` runs before it.
explanation: >-
  A count over a window keeps every row and repeats the size of its group. The window sees only the rows that reach it,
  so the place of the filter changes the answer. In one SQL query `WHERE` always runs first; filtering afterwards takes
  an outer query.
