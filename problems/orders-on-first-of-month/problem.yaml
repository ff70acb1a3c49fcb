title: Orders on the first of the month
difficulty: easy
area: transform
topics: [filtering, dates, text]
minutes: 5
inputs:
  - retail_db.orders
outputs:
  - hdfs: /user/learner/payday_orders
    delimiter: "\t"
    columns: [order_id int, order_date, order_customer_id int, order_status]
    expected: select * from orders where day(order_date::date) = 1
    pitfalls:
      - sql: select * from orders where order_date like '%-01%'
        hint: All of January is here too, since `-01` also matches the month. Test the day of the month alone.
      - sql: select * from orders where dayofyear(order_date::date) = 1
        hint: >-
          This is only the first of January. In a date pattern `DD` is the day of the year; the day of the month is
          `dd`.
hints:
  - Date functions accept the string as it is, so you can filter on part of the date without converting the column.
  - Keep the rows where `dayofmonth(order_date)` is 1, and write them with the option `sep` set to a tab.
explanation: >-
  Spark casts a string such as this one to a date wherever a date function needs it, and the column itself stays as it
  was. Matching text is riskier, since `-01` is also January. So is `date_format` with `DD`, which is the day of the
  year.
