title: Average order value per day
difficulty: medium
area: analysis
topics: [aggregation, joins, dates, sorting, parquet]
minutes: 10
inputs:
  - retail_db.orders
  - retail_db.order_items
outputs:
  - hdfs: /user/learner/daily_order_value
    format: parquet
    compression: zstd
    columns:
      - order_date date
      - { name: avg_rev_per_day, type: double, decimals: 2 }
    orderBy: [order_date]
    pitfalls:
      - sql: |
          select order_date::date, sum(order_item_subtotal) / count(*) as avg_rev_per_day
          from orders join order_items on order_item_order_id = order_id
          group by 1
        hint: This is the average line. After the join an order has one row for each item, so count distinct order ids.
      - sql: |
          select order_date::date, sum(order_item_subtotal) / count(distinct order_id) as avg_rev_per_day
          from orders left join order_items on order_item_order_id = order_id
          group by 1
        hint: Orders with no items are in the count. An inner join leaves them out.
unseen:
  plants:
    - update: orders
      sql: |
        select order_id, '2014-07-25 00:00:00.0' as order_date, 'COMPLETE' as order_status
        from orders anti join order_items on order_item_order_id = order_id
        where order_id > 3 order by secret(order_id) limit 2
      rule: A date on which no item was ordered is left out.
hints:
  - Join the orders to their items and group by the day. After the join, counting rows counts lines and not orders.
  - >-
    Divide the `sum` of the subtotals by `countDistinct("order_id")`. `to_date` turns the string into a date, and the
    writer's `compression` option sets the codec.
explanation: >-
  The join repeats each order once for every item, so the denominator has to be a distinct count. An inner join also
  drops the orders that have no items, as the task wants. Parquet stores types, so the date must really be a date: a
  string that looks like one is still a string.
