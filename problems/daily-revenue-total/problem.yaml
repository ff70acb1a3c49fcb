title: Daily revenue, sorted two ways
difficulty: medium
area: analysis
topics: [aggregation, joins, sorting, hive, sql, text]
minutes: 13
inputs:
  - { table: retail_db.orders, hive: retail.orders }
  - { table: retail_db.order_items, hive: retail.order_items }
outputs:
  - hdfs: /user/learner/all_days
    columns: &columns
      - order_date string
      - { name: daily_revenue, type: double, decimals: 2 }
    orderBy: [order_date]
    pitfalls:
      - sql: |
          select order_date, sum(order_item_subtotal) as daily_revenue
          from orders join order_items on order_item_order_id = order_id
          where order_status in ('COMPLETE', 'CLOSED')
          group by order_date, order_item_subtotal
        hint: There are many rows for each day, because the subtotal is part of the grouping. Group by the date alone.
      - sql: |
          select order_date, sum(order_item_subtotal) as daily_revenue
          from orders join order_items on order_item_order_id = order_id
          where order_status = 'CLOSED'
          group by order_date
        hint: Only CLOSED orders are counted here. The other status is spelt COMPLETE, with no D at the end.
  - hdfs: /user/learner/strong_days
    files: 2
    columns: *columns
    orderBy: [daily_revenue desc]
    orderWithin: file
    expected: strong-days.sql
unseen:
  plants:
    - update: orders
      sql: |
        select order_id, 'PENDING' as order_status from orders where order_date like '2014-02-14%'
    - update: orders
      sql: |
        select order_id, '2014-02-14 00:00:00.0' as order_date, 'COMPLETE' as order_status
        from orders join order_items on order_item_order_id = order_id
        where order_id > 3 group by order_id having count(*) = 4 order by secret(order_id) limit 50
    - update: order_items
      sql: |
        select order_item_id, 502 as order_item_product_id, 5 as order_item_quantity, 250 as order_item_subtotal,
          50 as order_item_product_price
        from orders join order_items on order_item_order_id = order_id
        where order_date like '2014-02-14%' and order_status = 'COMPLETE'
      rule: A day of exactly 50,000 is a strong day.
    - update: orders
      sql: |
        select order_id, '2014-07-25 00:00:00.0' as order_date, 'COMPLETE' as order_status
        from orders anti join order_items on order_item_order_id = order_id
        where order_id > 3 order by secret(order_id) limit 2
      rule: A date whose orders have no items has no revenue, and no row.
hints:
  - >-
    Aggregate once and write twice. The first output needs one order over all its rows; the second only needs each file
    to be in order by itself, which is cheaper.
  - >-
    `ORDER BY` (`orderBy`) sorts globally. `SORT BY` (`sortWithinPartitions`) sorts each partition, and each partition
    becomes a file, so ask for two first: `repartition(2)`, or the hint `/*+ REPARTITION(2) */`.
explanation: >-
  `ORDER BY` gives one order across all files. `SORT BY` orders each partition alone, and `DISTRIBUTE BY` only decides
  which partition a row goes to. Their number is `spark.sql.shuffle.partitions`, 200 unless you set it or repartition,
  and that must come before the sort. The trap in the aggregation is to group by anything more than the date, which no
  longer gives one row a day.
