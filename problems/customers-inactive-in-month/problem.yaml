title: Customers who bought nothing in August
difficulty: medium
area: analysis
topics: [joins, filtering, dates, strings, text, compression]
minutes: 12
inputs:
  - retail_db.customers
  - retail_db.orders
  - retail_db.order_items
outputs:
  - hdfs: /user/learner/inactive_customers
    delimiter: "|"
    compression: gzip
    files: 2
    columns: [customer_id int, customer_name]
    pitfalls:
      - sql: |
          select customer_id, customer_fname || ' ' || customer_lname from customers where customer_id not in (
            select order_customer_id from orders
            where order_date like '2013-08%' and order_status not in ('CANCELED', 'SUSPECTED_FRAUD')
          )
        hint: Customers whose only August orders have no items are missing. An empty order does not make anyone active.
      - sql: |
          select customer_id, customer_fname || ' ' || customer_lname from customers where customer_id not in (
            select order_customer_id from orders join order_items on order_item_order_id = order_id
            where order_date like '2013-08%'
          )
        hint: >-
          Customers whose only August orders were cancelled or suspect are missing. Those orders do not make anyone
          active.
hints:
  - >-
    Build the opposite first: the orders that make a customer active. Then keep the customers who have none of them.
  - >-
    A `left_semi` join keeps the orders that have items, and a `left_anti` join the customers with no such order.
    `repartition(2)` gives two files.
explanation: >-
  "Has none" is an anti join, and every condition on the orders has to be applied before it. Filtering after an outer
  join, or looking for orders outside August, finds customers who have some other order, which is a different question.
  It also loses those who never ordered at all.
