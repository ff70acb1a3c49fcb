title: Append only the new orders
difficulty: medium
area: transform
topics: [save-modes, joins, text, json, compression]
minutes: 11
inputs:
  - name: delivery
    sql: |
      select order_id, order_date[:10], order_status from orders
      where order_date >= '2014-07-21' or (order_date like '2014-07-15%' and order_id % 10 = 0) order by order_id
    columns: [order_id int, order_date, order_status]
    hdfs: /data/incoming/orders
    header: true
    compression: lz4
    files: 2
  - name: order_log
    sql: |
      select order_id, order_date[:10] as order_date, order_status from orders
      where order_date >= '2014-07-10' and order_date < '2014-07-23'
        and not (order_date like '2014-07-15%' and order_id % 10 = 0)
      order by order_id
    hdfs: /user/learner/order_log
    format: json
    compression: deflate
outputs:
  - hdfs: /user/learner/order_log
    format: json
    compression: deflate
    columns: [order_id int, order_date, order_status]
    expected: from order_log union from delivery
    pitfalls:
      - sql: from order_log union all from delivery anti join order_log using (order_id)
        hint: An order that is delivered twice is logged twice. Remove the duplicates within the delivery too.
      - sql: from order_log union all from delivery
        hint: Some orders are now in the log twice. Leave out those that it already has, with a left anti join.
      - sql: from order_log union all from delivery where order_date > (select max(order_date) from order_log)
        hint: A few new orders have old dates. Decide what is new by `order_id`, not by the date.
      - sql: from delivery anti join order_log using (order_id)
        hint: Only the new orders are left, and the old log is gone. The save mode that keeps it is `append`.
unseen:
  plants:
    - replace: delivery
      sql: |
        select unnest(if(rowid > 2 and order_id % 20 = floor(20 * secret(0)), lag(line) over (order by rowid), line))
        from delivery as line order by rowid
      rule: The log must hold each order once, even one that is delivered twice.
hints:
  - >-
    Find the delivered orders that the log lacks, and write only those, in the save mode that leaves existing files
    alone.
  - >-
    Drop the delivery's own repeats, join with the type `left_anti` on `order_id`, and write with `mode("append")`. The new files need the codec named
    again.
explanation: >-
  `append` adds files and compares nothing, so removing repeats is your job, and an anti join does it. That also makes
  the job safe to run twice. A union written with `overwrite` is the dangerous way: Spark reads lazily, so it may delete
  the log before it has read it.
