title: Review deadlines with date functions
difficulty: medium
area: transform
topics: [dates, sql, hive, parquet]
minutes: 11
inputs:
  - { table: retail_db.orders, hive: retail.orders }
outputs:
  - hdfs: /user/learner/review_deadlines
    format: parquet
    columns: [order_id int, placed_on date, due_on date, weekday, day_of_year int, month_start date, days_waiting int]
    expected: |
      select order_id, order_date::date as placed_on, placed_on + 10, dayname(placed_on), dayofyear(placed_on),
        date_trunc('month', placed_on)::date, date '2014-08-01' - placed_on
      from orders
      where order_status = 'PAYMENT_REVIEW'
    pitfalls:
      - sql: |
          select order_id, order_date::date as placed_on, placed_on + 10, dayname(placed_on), dayofyear(placed_on),
            date_trunc('month', placed_on)::date, placed_on - date '2014-08-01'
          from orders
          where order_status = 'PAYMENT_REVIEW'
        hint: The days come out negative. `datediff` takes the later date first.
      - sql: |
          select order_id, order_date::date as placed_on, placed_on + 10, dayname(placed_on)[:3], dayofyear(placed_on),
            date_trunc('month', placed_on)::date, date '2014-08-01' - placed_on
          from orders
          where order_status = 'PAYMENT_REVIEW'
        hint: The weekday is cut to three letters. The pattern for the full name is `EEEE`.
hints:
  - >-
    The stored string starts with the year, so the date functions accept it as it is. Three of the columns must be real
    dates, not strings that look like them.
  - >-
    You need `to_date`, `date_add`, `date_format`, `dayofyear`, `trunc` and `datediff`.
explanation: >-
  `to_date`, `date_add` and `trunc` return dates, `date_format` returns a string, and `date_trunc` a timestamp; Parquet
  records which one you used. `datediff` takes the end before the start. In a pattern, the number of letters picks the
  short or the full name.
