title: Parse fixed-width records
difficulty: medium
area: transform
topics: [strings, dates, text, parquet, compression]
minutes: 12
inputs:
  - name: ledger
    sql: |
      select printf('%08d%s%-16s%09d', order_id, strftime(order_date::timestamp, '%Y%m%d'), order_status,
        (sum(order_item_subtotal) * 100)::bigint) as line
      from orders join order_items on order_item_order_id = order_id
      where order_date like '2014-02%' group by order_id, order_date, order_status order by order_id
    hdfs: /data/mainframe/ledger
    compression: bzip2
outputs:
  - hdfs: /user/learner/ledger
    format: parquet
    compression: none
    columns: [order_id int, order_date date, order_status, { name: amount, type: double, tolerance: 0.001 }]
    expected: |
      select line[1:8]::int, strptime(line[9:16], '%Y%m%d')::date, trim(line[17:32]), line[33:41]::int / 100 from ledger
    pitfalls:
      - sql: |
          select line[1:8]::int, strptime(line[9:16], '%Y%m%d')::date, line[17:32], line[33:41]::int / 100 from ledger
        hint: The statuses still have their padding. Parquet keeps every space, so `trim` them.
      - sql: |
          select line[1:8]::int, strptime(line[9:16], '%Y%m%d')::date, trim(line[17:32]), line[33:41]::int from ledger
        hint: The amounts are still in cents. Divide them by 100.
hints:
  - >-
    There is no delimiter to split on. Read whole lines, cut each field out by its position, and then convert it.
  - >-
    `spark.read.text` gives a column `value`. `substring(value, start, length)` counts from 1. Finish with `cast`,
    `to_date(…, "yyyyMMdd")` and `trim`, and set `compression` to `none`.
explanation: >-
  A fixed-width record is parsed by position. Spark's `substring` takes a start that counts from 1 and a length, where
  Python's slices and Scala's `substring` take two offsets that count from 0. Parquet is compressed with Snappy by
  default, so "no compression" has to be asked for.
