title: Profile the shop's tables
difficulty: medium
area: analysis
topics: [aggregation, text, json]
minutes: 12
inputs:
  - retail_db.departments
  - retail_db.categories
  - retail_db.products
  - retail_db.customers
  - retail_db.orders
  - retail_db.order_items
outputs:
  - hdfs: /user/learner/table_profile
    columns: [table_name, row_count long, min_id int, max_id int]
    expected: |
      select 'departments', count(*), min(department_id), max(department_id) from departments
      union all select 'categories', count(*), min(category_id), max(category_id) from categories
      union all select 'products', count(*), min(product_id), max(product_id) from products
      union all select 'customers', count(*), min(customer_id), max(customer_id) from customers
      union all select 'orders', count(*), min(order_id), max(order_id) from orders
      union all select 'order_items', count(*), min(order_item_id), max(order_item_id) from order_items
  - hdfs: /user/learner/order_summary
    format: json
    columns: [customer_count long, first_order_date, last_order_date]
    expected: select count(distinct order_customer_id), min(order_date), max(order_date) from orders
    pitfalls:
      - sql: select count(order_customer_id), min(order_date), max(order_date) from orders
        hint: This counts a customer once for every order. Count the distinct customer ids.
unseen:
  alsoRight:
    UNION for UNION ALL: Each row has the name of its table.
hints:
  - >-
    The same three aggregates serve every table, so write them once and loop over the names. Only the first column is
    needed, as a number.
  - >-
    A schema of `"id int"` reads just the first field. Add the name with `lit`, and join the six results with `union`.
    For the summary, `agg` takes `countDistinct`, `min` and `max` together.
explanation: >-
  An aggregation with no grouping gives one row; `describe()` shows several such figures at once. Types are the trap.
  Read without a schema every column is text, and the highest id is the one that starts with the most nines. The dates,
  though, must stay text: read as timestamps, they are written back in another form.
