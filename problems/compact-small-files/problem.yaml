title: Compact many small files
difficulty: easy
area: transform
topics: [partitioning, sets, json, compression]
minutes: 7
inputs:
  - name: scans
    sql: |
      select order_item_id as item_id, order_item_order_id as order_id, order_item_quantity as quantity
      from order_items, range(2) as attempts(attempt)
      where order_item_id <= 6000 and (attempt = 0 or order_item_id % 25 = 0) order by attempt, item_id
    hdfs: /data/warehouse/scans
    format: json
    compression: snappy
    files: 24
outputs:
  - hdfs: /user/learner/scans_compacted
    format: json
    compression: bzip2
    files: 3
    columns: [item_id int, order_id int, quantity int]
    expected: select distinct * from scans
    pitfalls:
      - sql: select * from scans
        hint: The repeated records are still there. Use `distinct` before you set the number of files.
unseen:
  plants:
    - replace: scans
      sql: |
        select item_id, order_id, if(copy > 1 and secret(item_id) < 0.2, quantity % 5 + 1, quantity)
        from (select *, rowid as place, row_number() over (partition by item_id order by rowid) as copy from scans) order by place
      rule: Two records are the same only when all their fields are equal.
hints:
  - >-
    Spark writes one file for each partition, so set the number of partitions last of all.
  - >-
    Call `distinct()`, then `coalesce(3)` or `repartition(3)`, and write JSON with the option `compression`.
explanation: >-
  `distinct` shuffles into 200 partitions, which would be as many small files again. `coalesce(3)` joins them without
  another shuffle, and `repartition(3)` deals the rows out evenly. Either must come after the `distinct`, since the last
  shuffle decides the count.
