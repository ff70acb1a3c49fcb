title: Count working days with a UDF in SQL
difficulty: medium
area: analysis
topics: [udf, sql, dates, nulls, hive]
minutes: 13
inputs:
  - name: repairs
    sql: |
      select order_id as repair_id, order_date::date as received_on,
        if(order_id % 7 = 3, null, order_date::date + order_customer_id % 17) as finished_on
      from orders where order_id % 10 = 0 order by 1
    hive: workshop.repairs
    format: parquet
outputs:
  - hdfs: /user/learner/late_repairs
    columns: [repair_id int, working_days int]
    expected: |
      select repair_id, count(*)
      from (select repair_id, unnest(generate_series(received_on + 1, finished_on, interval 1 day)) as day from repairs)
      where isodow(day) <= 5 group by repair_id having count(*) > 5
    pitfalls:
      - sql: |
          select repair_id, count(*)
          from (select repair_id, unnest(generate_series(received_on, finished_on, interval 1 day)) as day from repairs)
          where isodow(day) <= 5 group by repair_id having count(*) > 5
        hint: The day on which a repair was received is counted here. Counting starts on the day after.
      - sql: select repair_id, finished_on - received_on from repairs where finished_on - received_on > 5
        hint: These are calendar days. Saturdays and Sundays do not count.
hints:
  - >-
    Walk from the day after the first date to the second, and count the weekdays. The function gets `datetime.date` in
    Python and `java.sql.Date` in Scala, and may get a null.
  - "`spark.udf.register(\"working_days\", function)` makes it known to SQL. In Python, add the return type."
explanation: >-
  `udf` gives a function for DataFrames, while `spark.udf.register` also gives it a name in SQL for this session. Spark
  may call it before it has applied another condition, so it must cope with a null even when the query filters those
  out. Returning null for them lets the comparison drop the row.
