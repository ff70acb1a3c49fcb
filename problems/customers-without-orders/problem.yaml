title: Customers who never ordered
difficulty: medium
area: metastore
topics: [joins, nulls, sql, hive, text]
minutes: 9
inputs:
  - { table: retail_db.customers, hive: retail.customers }
  - { table: retail_db.orders, hive: retail.orders }
outputs:
  - hdfs: /user/learner/voucher_customers
    delimiter: "\t"
    files: 1
    columns: [customer_id int, customer_lname, customer_fname]
    orderBy: [customer_lname, customer_fname, customer_id]
    expected: |
      select customer_id, customer_lname, customer_fname
      from customers
      anti join orders on order_customer_id = customer_id
  - hdfs: /user/learner/voucher_count
    columns: [customer_count long]
    expected: select count(*) from customers anti join orders on order_customer_id = customer_id
    pitfalls:
      - sql: select 0
        hint: >-
          Nobody was counted. Test for a missing order with `IS NULL`, not `= NULL`, and use `count(*)`, since counting
          a column skips its nulls.
hints:
  - >-
    Look for the customers whose id appears in no order. The same rows serve both outputs.
  - >-
    Use `LEFT ANTI JOIN`, or a left join with `WHERE order_id IS NULL`, or `NOT EXISTS`. Count with `count(*)`.
explanation: >-
  An anti join keeps the left rows that match nothing. A left join with a test for null does the same, but then
  `count(order_id)` is zero, as it skips nulls. `NOT IN` works on this data, and would return nothing at all if one
  order had a null customer.
