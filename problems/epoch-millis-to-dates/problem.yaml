title: From epoch milliseconds to dates
difficulty: easy
area: transform
topics: [dates, filtering, avro, parquet, compression]
minutes: 8
inputs:
  - name: imported_orders
    sql: |
      select order_id, epoch_ms(order_date::timestamp) + order_id * 7919 % 86400 * 1000 as placed_at, order_status
      from orders where order_date >= '2014-02' and order_date < '2014-05' order by order_id
    hdfs: /data/imports/orders
    format: avro
    compression: snappy
    files: 2
    note: >-
      `placed_at` is in milliseconds since 1970, UTC.
outputs:
  - hdfs: /user/learner/march_orders
    format: parquet
    compression: gzip
    columns: [order_id int, order_date date, order_status]
    expected: |
      select order_id, epoch_ms(placed_at)::date as day, order_status
      from imported_orders where day between '2014-03-01' and '2014-03-31'
    pitfalls:
      - sql: |
          select order_id, epoch_ms(placed_at)::date, order_status
          from imported_orders where epoch_ms(placed_at) between '2014-03-01' and '2014-03-31'
        hint: >-
          The orders of 31 March are missing. A timestamp on that day is later than '2014-03-31', which means its first
          instant. Convert to a date before you compare.
unseen:
  plants:
    - update: imported_orders
      sql: |
        select order_id, epoch_ms((
          ['2014-02-28 23:59:59', '2014-03-01', '2014-03-31 23:59:59', '2014-04-01', '2013-03-15 12:00:00']
        )[row_number() over (order by secret(order_id))]::timestamp) as placed_at
        from imported_orders where rowid > 2 qualify placed_at is not null
      rule: March 2014 runs from its first second to its last, and no other March counts.
hints:
  - >-
    Spark's epoch functions count in seconds, and this column counts in milliseconds. Make the date first, then filter
    on it.
  - >-
    `to_date(from_unixtime(placed_at / 1000))` gives the date. Read with `format("avro")`, and write Parquet with the
    option `compression`.
explanation: >-
  Imports from a database often store times as epoch milliseconds. Passed to `from_unixtime` undivided, they land tens
  of thousands of years ahead, and the filter keeps nothing. The second trap is the end of the month: a range of
  timestamps that stops at `2014-03-31` stops at that day's first instant.
