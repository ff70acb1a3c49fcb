title: Finished orders of one month
difficulty: easy
area: transform
topics: [filtering, dates, json]
minutes: 6
inputs: [retail_db.orders]
outputs:
  - hdfs: /user/learner/january_orders
    format: json
    columns: [order_id int, order_date, order_customer_id int, order_status]
    expected: select * from orders where order_status in ('COMPLETE', 'CLOSED') and order_date like '2014-01%'
    pitfalls:
      - sql: |
          select *
          from orders
          where order_status = 'COMPLETE' or order_status = 'CLOSED' and order_date like '2014-01%'
        hint: COMPLETE orders of every month are here. AND binds tighter than OR, so put the two statuses in brackets.
      - sql: |
          select *
          from orders
          where order_status in ('COMPLETE', 'CLOSED') and order_date between '2014-01-01' and '2014-01-31'
        hint: The last day is missing. As text, `2014-01-31 00:00:00.0` comes after `2014-01-31`.
hints:
  - >-
    Two conditions must both hold. The date is a string that starts with the year and the month, so it need not be
    parsed.
  - >-
    Combine `isin` with `startswith("2014-01")` or `like`. Name the columns and give the ids a numeric type before
    `write.json`.
explanation: >-
  A test on the prefix takes the whole month. A range of strings that ends at `2014-01-31` loses that day, because the
  stored value goes on with a time. `isin` also spares you the brackets that an OR needs beside an AND.
