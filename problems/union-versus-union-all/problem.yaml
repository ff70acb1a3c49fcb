title: Union, with and without duplicates
difficulty: easy
area: analysis
topics: [sets, hive, sql, text]
minutes: 7
inputs:
  - name: first_week
    sql: |
      select customer_id, customer_state from orders join customers on customer_id = order_customer_id
      where order_date::date between '2013-12-01' and '2013-12-07' order by order_id
    hive: raffle.first_week
  - name: second_week
    sql: |
      select customer_state, customer_id from orders join customers on customer_id = order_customer_id
      where order_date::date between '2013-12-08' and '2013-12-14' order by order_id
    hive: raffle.second_week
outputs:
  - hdfs: /user/learner/tickets
    columns: &columns [customer_id int, customer_state]
    expected: &all from first_week union all by name from second_week
    pitfalls:
      - sql: &distinct from first_week union by name from second_week
        hint: Repeated tickets are gone. In SQL, `UNION` removes duplicates; `UNION ALL` keeps them.
  - hdfs: /user/learner/entrants
    columns: *columns
    expected: *distinct
    pitfalls:
      - sql: *all
        hint: Customers still repeat. `union` keeps duplicates, so follow it with `distinct`.
hints:
  - >-
    Both outputs stack one table on the other, and only one of them removes duplicates. Compare the order of the two
    tables' columns before you stack them.
  - >-
    In SQL, name the columns on both sides of `UNION ALL` and `UNION`. With DataFrames, use `unionByName`, and then
    `distinct` where it is needed.
explanation: >-
  SQL's `UNION` removes duplicate rows, even those that repeat inside one table, and `UNION ALL` keeps them. A
  DataFrame's `union` behaves like `UNION ALL`, despite its name. All of them match columns by position, so two tables
  with their columns in another order are mixed up, and often without an error.
