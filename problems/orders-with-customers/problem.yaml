title: Customers with their orders
difficulty: medium
area: metastore
topics: [joins, nulls, sql, hive, avro, compression]
minutes: 10
inputs:
  - { table: retail_db.customers, hive: retail.customers }
  - { table: retail_db.orders, hive: retail.orders }
outputs:
  - hdfs: /user/learner/ny_history
    format: avro
    compression: deflate
    columns:
      - customer_id int
      - customer_fname
      - customer_lname
      - customer_email
      - customer_password
      - customer_street
      - customer_city
      - customer_state
      - customer_zipcode
      - order_id int
      - order_date
      - order_customer_id int
      - order_status
    expected: select * from customers left join orders on order_customer_id = customer_id where customer_state = 'NY'
    pitfalls:
      - sql: select * from customers join orders on order_customer_id = customer_id where customer_state = 'NY'
        hint: Customers with no orders are missing. Use an outer join that keeps the customers' side.
      - sql: select * from customers left join orders on order_customer_id = customer_id and customer_state = 'NY'
        hint: >-
          Customers of every state are here. A condition in the ON of a left join removes no left row; put it in WHERE.
hints:
  - >-
    An inner join drops a customer who has no order. Choose the join that keeps every customer, and filter on the state
    outside the join's condition.
  - >-
    `customers LEFT JOIN orders ON …` with `SELECT *` gives the columns in the order asked for. Write with
    `format("avro")` and the option `compression`.
explanation: >-
  A left join keeps every row of its left side, and fills the right side with nulls where nothing matches. `ON` only
  decides what matches, while `WHERE` decides which rows stay. So a filter on the customers belongs in `WHERE`, and one
  on the orders would belong in `ON`.
