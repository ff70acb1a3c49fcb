title: August's most frequent customers
difficulty: medium
area: analysis
topics: [aggregation, joins, filtering, dates, sorting, text]
minutes: 9
inputs:
  - retail_db.customers
  - retail_db.orders
outputs:
  - hdfs: /user/learner/frequent_customers
    delimiter: "\t"
    header: true
    columns: [customer_id int, customer_fname, customer_lname, order_count long]
    orderBy: [order_count desc, customer_id]
    pitfalls:
      - sql: |
          select customer_id, customer_fname, customer_lname, count(*) as order_count
          from customers join orders on order_customer_id = customer_id
          where order_date like '2013-08%' and order_status not in ('CANCELED', 'SUSPECTED_FRAUD')
          group by all having order_count > 4
        hint: Customers with exactly four orders are missing. "At least four" includes them.
      - sql: |
          select customer_id, customer_fname, customer_lname, count(*) as order_count
          from customers join orders on order_customer_id = customer_id
          where order_date like '2013-08%'
          group by all having order_count >= 4
        hint: Orders of every status are counted here. Leave out CANCELED and SUSPECTED_FRAUD.
hints:
  - >-
    Filter the orders by month and status, count them for each customer, and filter again on the count. Join the names
    last.
  - >-
    `startswith("2013-08")` finds the month. After `groupBy` and `count`, use a second `where`, or `HAVING` in SQL, and
    sort on two keys in opposite directions.
explanation: >-
  One filter comes before the grouping and one after it. Count rows of the orders table itself: after a join to the
  items, which this task does not need, a count is a count of lines. Group by the customer's id, since names repeat.
