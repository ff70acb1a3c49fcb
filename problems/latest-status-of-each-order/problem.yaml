title: The latest status of each order
difficulty: hard
area: analysis
topics: [windows, sets, avro, orc, compression]
minutes: 15
inputs:
  - name: archived
    sql: |
      select order_id, order_date::timestamp + to_hours(hours) as changed_at, status
      from orders, (values (8, 'PENDING'), (13, 'PROCESSING')) as steps(hours, status)
      where order_id <= 3000 and (hours = 8 or order_id % 2 = 0) order by order_id, hours
    hdfs: /data/events/archived
    format: avro
    compression: xz
  - name: recent
    sql: |
      select order_status as status, order_id, order_date::timestamp + to_hours(30 + order_id % 40) as changed_at
      from orders where order_id <= 3200 and order_id % 3 <> 0
      union all
      select 'PAYMENT_REVIEW', order_id, order_date::timestamp + to_hours(9)
      from orders where order_id <= 3200 and order_id % 5 = 0
      order by order_id, changed_at desc
    hdfs: /data/events/recent
    format: avro
    compression: deflate
outputs:
  - hdfs: /user/learner/current_status
    format: orc
    compression: zstd
    columns: [order_id int, status, changed_at timestamp]
    expected: |
      select order_id, arg_max(status, changed_at), max(changed_at)
      from (from archived union all by name from recent) group by order_id
    pitfalls:
      - sql: |
          select order_id, max(status), max(changed_at)
          from (from archived union all by name from recent) group by order_id
        hint: >-
          `max(status)` is the last status in the alphabet, not in time. Keep the whole row that has the latest time.
      - sql: |
          select order_id, arg_max(status, changed_at), max(changed_at)
          from (from recent union all by name from archived anti join recent using (order_id)) group by order_id
        hint: A recent event always won here, but some are older than an archived one. Compare the times.
unseen:
  alsoRight:
    UNION for UNION ALL: No order has two events at the same time.
hints:
  - >-
    Put the two sets of events together, minding that their columns are in different orders. Then keep one whole row for
    each order.
  - >-
    Use `unionByName`. Number the rows with `row_number` over a window partitioned by `order_id` and ordered by
    `changed_at` descending, and keep number 1.
explanation: >-
  `union` matches columns by position, and `unionByName` by name. A window picks the latest row with all its columns
  together; separate `max` calls would mix values from different rows, and `dropDuplicates` keeps whichever row it meets
  first, even after a sort.
