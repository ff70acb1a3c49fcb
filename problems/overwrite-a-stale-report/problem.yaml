title: Overwrite a stale report
difficulty: easy
area: analysis
topics: [save-modes, aggregation, parquet, text, compression]
minutes: 7
inputs:
  - { table: retail_db.customers, hdfs: /data/lake/customers, format: parquet, compression: gzip }
  - name: stale_report
    sql: |
      select customer_state, count(*) as customer_count, count(distinct customer_city) as city_count
      from customers where customer_id <= 4000 group by 1 order by 1
    hdfs: /user/learner/state_report
    delimiter: "\t"
outputs:
  - hdfs: /user/learner/state_report
    delimiter: "\t"
    compression: snappy
    columns: [customer_state, customer_count long, city_count long]
    expected: select customer_state, count(*), count(distinct customer_city) from customers group by 1
    pitfalls:
      - sql: |
          from stale_report
          union all select customer_state, count(*), count(distinct customer_city) from customers group by 1
        hint: The old rows are still there beside the new. The save mode that replaces them is `overwrite`.
      - sql: select customer_state, count(*), count(customer_city) from customers group by 1
        hint: >-
          `count(customer_city)` counts customers who have a city. Use `countDistinct` for the different cities.
unseen:
  varied: false
  plants:
    - update: customers
      sql: |
        select customer_id, lag(customer_city) over ids as customer_city, lag(customer_state) over ids as customer_state,
          lag(customer_zipcode) over ids as customer_zipcode
        from customers window ids as (order by customer_id) qualify customer_id > 4000 and secret(customer_id) < 0.2
hints:
  - >-
    One grouping gives both counts. By default Spark refuses to write to a directory that exists, so choose a save mode.
  - >-
    Aggregate with `count` and `countDistinct`, and write with `mode("overwrite")` and the options `sep` and
    `compression`.
explanation: >-
  There are four save modes. The default fails on an existing directory, `ignore` silently writes nothing, `append`
  leaves the old files in place, and `overwrite` deletes them first. An RDD's `saveAsTextFile` has no modes, so there
  you remove the directory yourself.
