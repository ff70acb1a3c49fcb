title: A month key for each order
difficulty: easy
area: transform
topics: [dates, sql, hive, text]
minutes: 6
inputs:
  - { table: retail_db.orders, hive: retail.orders }
outputs:
  - hdfs: /user/learner/fraud_months
    delimiter: "|"
    columns: [order_id int, month_key int, order_month]
    expected: |
      select order_id, strftime(order_date::date, '%Y%m')::int, order_date[:7]
      from orders
      where order_status = 'SUSPECTED_FRAUD'
    pitfalls:
      - sql: |
          select order_id, (order_date[:4] || '00')::int, order_date[:4] || '-00'
          from orders
          where order_status = 'SUSPECTED_FRAUD'
        hint: In a date pattern `mm` means minutes. The month is `MM`.
      - sql: |
          select order_id, replace(month, '-', '')::int, month
          from (select *, if(order_date::date between '2013-12-29' and '2013-12-31', '2014-12',
            order_date[:7]) as month from orders)
          where order_status = 'SUSPECTED_FRAUD'
        hint: >-
          The last days of December have the next year. `YYYY` is the year that the week belongs to; the calendar year
          is `yyyy`.
hints:
  - >-
    Both columns are the same date in two patterns. The date can be formatted, or simply cut, since it starts with the
    year and the month.
  - >-
    Use `date_format` with `yyyyMM` and with `yyyy-MM`, and cast the first to `int`. Mind the case of each letter.
explanation: >-
  A key with the year first sorts in time order, and keeps one July apart from the next. Letter case is the trap. `mm`
  is minutes, and `YYYY` is the week's year, which is right on all but a few days around New Year and so survives a
  quick look.
