title: Export daily revenue as JSON
difficulty: medium
area: transform
topics: [hive, json, sorting, filtering]
minutes: 11
inputs:
  - name: daily_revenue
    sql: |
      select order_date, product_name, sum(order_item_subtotal) as daily_revenue_per_product
      from orders
      join order_items on order_item_order_id = order_id
      join products on product_id = order_item_product_id
      where order_status in ('COMPLETE', 'CLOSED')
      group by order_date, product_id, product_name
      order by product_id, order_date
    hive: learner_daily_revenue.daily_revenue
    format: orc
outputs:
  - hdfs: /user/learner/daily_revenue_save
    format: json
    files: 2
    columns: [order_date, product_name, daily_revenue_per_product double]
    orderBy: [order_date, daily_revenue_per_product desc]
    expected: select * from daily_revenue
  - hdfs: /user/learner/daily_revenue_one_day
    format: json
    columns: [product_name, daily_revenue_per_product double]
    expected: select product_name, daily_revenue_per_product from daily_revenue where order_date::date = '2013-07-26'
unseen:
  varied: false
  plants:
    - replace: daily_revenue
      sql: |
        select if(order_date like '2014-07-24%', '2014-07-26 00:00:00.0', order_date), product_name,
          daily_revenue_per_product * if(rowid > 2 and secret(rowid) < 0.3, 2, 1)
        from daily_revenue
      rule: The small export is of 26 July 2013, and not of that day in another year.
hints:
  - >-
    Spark writes one file for each partition. You need two partitions, with all of the first sorting before all of the
    second. For the small export, note that the stored date is a string with a time in it.
  - >-
    Set `spark.sql.shuffle.partitions` to 2 and sort, or sort and then `coalesce(2)`. Compare `to_date(order_date)` with
    the day.
explanation: >-
  A sort ranges the rows over as many partitions as `spark.sql.shuffle.partitions` says, which is 200 unless you set it,
  so a value of 2 leaves two files in one order. `coalesce(2)` after the sort does the same by joining neighbours.
  `repartition(2)` after a sort gives two files too, but scatters the order.
