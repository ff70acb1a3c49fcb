title: Average order value by month
difficulty: medium
area: analysis
topics: [aggregation, joins, dates, sorting, json]
minutes: 12
inputs:
  - retail_db.orders
  - retail_db.order_items
outputs:
  - hdfs: /user/learner/monthly_order_value
    format: json
    files: 1
    columns:
      - order_month int
      - { name: avg_rev_per_month, type: double, decimals: 2 }
    orderBy: [order_month]
    pitfalls:
      - sql: |
          select month(order_date::date), sum(order_item_subtotal) / count(distinct order_id)
          from orders join order_items on order_item_order_id = order_id
          group by 1
        hint: >-
          This is the month's revenue over the month's orders, in which busy days weigh more. Work out each day's value
          first, then average the days.
unseen:
  plants:
    - update: orders
      sql: |
        select order_id, '2014-07-25 00:00:00.0' as order_date, 'COMPLETE' as order_status
        from orders anti join order_items on order_item_order_id = order_id
        where order_id > 3 order by secret(order_id) limit 2
      rule: A date with no items has no value.
hints:
  - >-
    This is an average of averages, so it takes two aggregations: one by date, and one of those results by month.
  - >-
    By date, divide `sum` by `countDistinct` of the order id. Then group by `month(order_date)` and take `avg`. Round
    last, and `coalesce(1)` after the sort.
explanation: >-
  The mean of the daily values gives each day the same weight, while the month's revenue over its orders gives each
  order the same weight. They are close, but not equal. Grouping by the month's number alone merges the two Julys, which
  is wanted here and a bug in most other reports.
