title: Append to a partitioned directory
difficulty: medium
area: transform
topics: [save-modes, partitioning, strings, json, compression]
minutes: 9
inputs:
  - name: batch
    sql: |
      select order_id as reading_id, if(order_id % 3 = 0, 'SOUTH', 'WEST') as region, order_customer_id % 800 as kwh
      from orders where order_id % 20 = 2 order by 1
    columns: [reading_id int, region, kwh int]
    hdfs: /data/meters/batch
    header: true
  - name: north
    sql: select order_id as reading_id, order_customer_id % 800 as kwh from orders where order_id % 20 = 0 order by 1
    hdfs: /user/learner/readings/region=north
    <<: &stored { format: json, compression: gzip }
  - name: south
    sql: select order_id as reading_id, order_customer_id % 800 as kwh from orders where order_id % 20 = 1 order by 1
    hdfs: /user/learner/readings/region=south
    <<: *stored
outputs:
  - hdfs: /user/learner/readings
    <<: *stored
    partitionBy: [region]
    columns: [reading_id int, kwh int, region]
    expected: |
      select *, 'north' from north union all select *, 'south' from south
      union all select reading_id, kwh, lower(region) from batch
    pitfalls:
      - sql: select reading_id, kwh, lower(region) from batch
        hint: The archive's readings are gone. `overwrite` empties the whole directory, so use `append`.
      - sql: select *, 'north' from north union all select reading_id, kwh, lower(region) from batch
        hint: The south's earlier readings are gone. A dynamic overwrite replaces a partition, and `append` adds to it.
      - sql: |
          select *, 'north' from north union all select *, 'south' from south
          union all select reading_id, kwh, region from batch
        hint: The batch has gone into directories in capitals. Put `region` in lower case before the write.
unseen:
  alsoRight:
    UNION for UNION ALL: No reading is there twice.
hints:
  - A write knows nothing of the files that are there. Format, codec and partitioning must all be given again.
  - Apply `lower`, then write with `mode("append")`, `partitionBy("region")` and the option `compression`.
explanation: >-
  An append adds files with new names, and makes any partition directory that is missing. It checks nothing: without
  `partitionBy` the files land beside the directories, and `SOUTH` becomes a partition beside `south`. A table in the
  metastore would remember the layout for you.
