title: Subtotals with rollup and cube
difficulty: hard
area: analysis
topics: [aggregation, joins, dates, nulls, sorting, sql, parquet]
minutes: 16
inputs:
  - retail_db.orders
  - retail_db.order_items
outputs:
  - hdfs: /user/learner/revenue_total
    <<: &layout
      format: parquet
      columns:
        - order_year int
        - order_month int
        - { name: tot_revenue, type: decimal, decimals: 2 }
      orderBy: [order_year, order_month]
    expected: total.sql
  - hdfs: /user/learner/revenue_rollup
    <<: *layout
    expected: rollup.sql
    pitfalls:
      - sql: |
          select year(order_date::date) as order_year, month(order_date::date) as order_month, sum(order_item_subtotal)
          from orders join order_items on order_item_order_id = order_id
          group by rollup (order_month, order_year)
        hint: >-
          These subtotals are by month and not by year. A rollup drops its keys from the right, so put the year first.
  - hdfs: /user/learner/revenue_cube
    <<: *layout
    expected: cube.sql
    pitfalls:
      - sql: rollup.sql
        hint: The rows for each month over all years are missing. A rollup does not make them; a cube does.
unseen:
  plants:
    - update: orders
      sql: |
        select order_id, '2014-08-01 00:00:00.0' as order_date, 'COMPLETE' as order_status
        from orders anti join order_items on order_item_order_id = order_id
        where order_id > 3 order by secret(order_id) limit 2
      rule: A month in which no item was ordered has no row.
hints:
  - >-
    Each output is several groupings stacked, and a key that a grouping leaves out is null. Work out the monthly totals
    once, and make all three from those.
  - >-
    Use `GROUP BY GROUPING SETS ((order_year, order_month), ())`, then `rollup` and `cube` in place of `groupBy`. Cast
    the money to a decimal.
explanation: >-
  Grouping sets name the groupings one by one. `ROLLUP (a, b)` is short for (a, b), (a) and (), and `CUBE (a, b)` adds
  (b), so the order of the keys matters only in a rollup. Nulls sort first, which puts each total above its parts.
  Decimals add exactly, so the subtotals agree with the grand total to the cent.
