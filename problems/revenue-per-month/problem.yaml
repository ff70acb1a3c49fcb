title: Revenue per month
difficulty: easy
area: analysis
topics: [aggregation, joins, dates, sorting, text]
minutes: 8
inputs:
  - retail_db.orders
  - retail_db.order_items
outputs:
  - hdfs: /user/learner/monthly_revenue
    header: true
    columns:
      - order_year int
      - order_month int
      - { name: tot_revenue, type: double, decimals: 2 }
    orderBy: [order_year, order_month]
    pitfalls:
      - sql: |
          select year(order_date::date), month(order_date::date), sum(order_item_product_price)
          from orders join order_items on order_item_order_id = order_id
          group by 1, 2
        hint: These are sums of unit prices. A line's revenue is `order_item_subtotal`, the fifth column.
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
    The date is in the orders and the money in the items, so join them first. The data spans more than twelve months, so
    the month alone is not enough to group by.
  - Group by `year(order_date)` and `month(order_date)`, sum the subtotals, round, and sort by the two keys.
explanation: >-
  `year` and `month` work straight on the date string and give integers, which sort in time order; as text, month 10
  would come before month 7. July occurs in both years, and only the year in the key keeps the two apart.
