title: Find the date formats
difficulty: hard
area: transform
topics: [inspection, dirty-data, dates, parquet]
minutes: 15
inputs:
  - name: warranties
    sql: |
      select order_id as warranty_id, case
        when order_id % 23 = 22 then strftime(day, '%Y%m%d')
        when order_id % 7 < 2 then strftime(day, '%d/%m/%Y')
        when order_id % 7 = 2 then strftime(day, '%b %d, %Y')
        when order_id % 7 = 3 then strftime(day, '%m-%d-%Y')
        else strftime(day, '%Y-%m-%d')
      end as bought
      from (select *, order_date::date as day from orders) where order_id % 10 = 0 order by md5(order_id::varchar)
    hdfs: /data/service/warranties
    delimiter: "|"
    described: false
outputs:
  - hdfs: /user/learner/warranty_dates
    format: parquet
    columns: [warranty_id int, bought_on date]
    expected: |
      select warranty_id, strptime(bought, ['%m-%d-%Y', '%Y-%m-%d', '%d/%m/%Y', '%b %d, %Y', '%Y%m%d'])::date
      from warranties
    pitfalls:
      - sql: |
          select warranty_id, try_strptime(bought, ['%m-%d-%Y', '%Y-%m-%d', '%d/%m/%Y', '%b %d, %Y'])::date
          from warranties
        hint: Some dates are null, so there is one more way of writing them. Show the records that did not parse.
hints:
  - >-
    Replace every digit with 9 and every letter with a, and count the shapes that are left. To tell the day from the
    month, look for a number above 12.
  - Choose the pattern by the shape, with `when` and `rlike`, and parse with `to_date`. Then check that no date is null.
explanation: >-
  There are five formats. The one with slashes has the day first, and the one that ends in a dash and the year has the
  month first. Choosing by shape is safer than a `coalesce` of attempts, because a parser may accept text that was meant
  for another pattern and give a wrong date with no error.
