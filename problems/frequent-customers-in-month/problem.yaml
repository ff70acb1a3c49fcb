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
unseen:
  plants:
    - update: orders
      sql: |
        with regulars as (
          select customer_id, row_number() over (order by secret(customer_id)) - 1 as regular from customers
          where customer_id not in (select order_customer_id from orders where order_date[6:7] = '08')
        ), moved as (
          select order_id, row_number() over (order by secret(order_id)) - 1 as turn from orders
          where order_id > 3 and order_date[6:7] <> '08'
        )
        select order_id, customer_id as order_customer_id, if(turn = 8, '2014', '2013') || '-08-12 00:00:00.0' as order_date,
          case turn when 0 then 'CANCELED' when 4 then 'SUSPECTED_FRAUD' else 'COMPLETE' end as order_status
        from moved join regulars on regular = turn // 4 where turn < 16
      rule: Only valid orders count, each of them, even if several fall on one day.
  alsoRight:
    LEFT JOIN orders: The filters on the order drop a customer who has none.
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
