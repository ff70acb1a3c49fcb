title: Each month's top three customers
difficulty: hard
area: metastore
topics: [windows, joins, aggregation, dates, strings, sorting, hive, orc]
minutes: 18
inputs:
  - retail_db.orders
  - retail_db.order_items
  - retail_db.customers
outputs:
  - hive: loyalty.top_customers
    format: orc
    columns:
      - order_month string
      - customer_name string
      - { name: total, type: double, decimals: 2 }
      - total_rank int
    orderBy: [order_month, total_rank]
    pitfalls:
      - sql: by-name.sql
        hint: Customers who share a name were added together. Group by the customer's id, and only show the name.
      - sql: both-years.sql
        hint: Orders of 2014 are counted too. Keep only those of 2013.
unseen:
  plants:
    - update: order_items
      sql: |
        select order_item_id, 208 as order_item_product_id, 1 as order_item_quantity, 1999.99 as order_item_subtotal,
          1999.99 as order_item_product_price
        from order_items where order_item_order_id in (
          select order_item_order_id from order_items where order_item_order_id > 3
          group by 1 having count(*) = 5 order by secret(order_item_order_id) limit 4
        )
      rule: Equal totals share a rank, with no gap after it.
    - update: orders
      sql: |
        with large as (
          select order_item_order_id as order_id, row_number() over (order by order_id) as turn from order_items
          where order_item_product_id = 208 group by 1 having count(*) = 5
        ), buyers as (
          select customer_id, row_number() over (order by secret(customer_id)) as turn from customers
          where customer_id not in (select order_customer_id from orders where order_date like '2013-09%')
        )
        select order_id, customer_id as order_customer_id, '2013-09-12 00:00:00.0' as order_date,
          ['COMPLETE', 'CLOSED', 'CANCELED', 'SUSPECTED_FRAUD'][turn] as order_status
        from large join buyers using (turn)
      rule: Only valid orders count.
  alsoRight:
    LEFT JOIN order_items: An order with no items has no total, so it wins no place.
hints:
  - >-
    Total the spending by month and customer, rank within the month, and attach the names last. The output shows no id,
    but think about what you group by.
  - >-
    `date_format(order_date, 'MMM')` names the month, and `dense_rank()` ranks. Create the database, then use
    `format("orc").saveAsTable`, or `STORED AS ORC AS SELECT`.
explanation: >-
  The output shows only the name, which invites grouping by it. But many customers share a name, and together they
  outspend any real person. Group by the id and carry the name along. Filtering on the year first keeps the two Julys
  apart, and leaves less to join.
