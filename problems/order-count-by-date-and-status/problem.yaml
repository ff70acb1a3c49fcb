title: Orders by date and status
difficulty: easy
area: analysis
topics: [aggregation, orc]
minutes: 5
inputs:
  - retail_db.orders
outputs:
  - hdfs: /user/learner/status_by_day
    format: orc
    columns: [order_date, order_status, total long]
    expected: select order_date, order_status, count(*) from orders group by 1, 2
hints:
  - >-
    One grouping with two keys gives a row for each pair that occurs. ORC stores names and types, so both have to be
    right.
  - Use `groupBy("order_date", "order_status")` and `agg(count("*").alias("total"))`, then `write.orc`.
explanation: >-
  Grouping by two columns gives one row for each combination in the data, and none for those that never occur. The
  shortcut `count()` names its column `count`, which a format with a schema keeps, so rename it. ORC keeps types too, so
  the date must be read as a string and not as a timestamp.
