title: Each month's top five products
difficulty: hard
area: analysis
topics: [windows, joins, aggregation, dates, udf, sorting, json, compression]
minutes: 18
inputs:
  - retail_db.orders
  - retail_db.order_items
  - retail_db.products
outputs:
  - hdfs: /user/learner/monthly_top_products
    format: json
    compression: bzip2
    columns:
      - order_year int
      - order_month string
      - product_name string
      - { name: revenue, type: double, decimals: 2 }
      - revenue_rank int
    orderBy: [order_year, order_month, revenue_rank]
    pitfalls:
      - sql: julys-together.sql
        hint: The two Julys were ranked against each other. Partition the window by the year as well as the month.
      - sql: canceled-kept.sql
        hint: Cancelled orders are still counted. The data spells that status CANCELED, with one L.
unseen:
  plants:
    - update: products
      sql: |
        select product_id, 1900 as product_price from products
        where product_id > 3 and product_id not in (select order_item_product_id from order_items)
          and product_name in (select product_name from products group by 1 having count(*) = 1)
          and product_name similar to '\w[\w ]*\w'
        order by secret(product_id) limit 2
    - update: order_items
      sql: |
        with rivals as (select product_id, row_number() over (order by product_id) - 1 as rival from products where product_price = 1900),
        lines as (
          select order_item_id, row_number() over (order by secret(order_item_id)) - 1 as turn
          from orders join order_items on order_item_order_id = order_id
          where order_status = 'COMPLETE' and order_date like '2014-03%'
        )
        select order_item_id, product_id as order_item_product_id, 5 as order_item_quantity, 9500 as order_item_subtotal,
          1900 as order_item_product_price
        from lines join rivals on rival = turn % 2 where turn < 90
      rule: Equal revenues share a rank, with no gap after it.
  alsoRight:
    LEFT JOIN order_items: An order with no items adds a row with no revenue, which comes after every product.
hints:
  - >-
    Aggregate by year, month and product name, then rank within each year and month. Name the month after aggregating,
    when few rows are left.
  - >-
    Use `dense_rank()` over a window partitioned by year and month. `udf` wraps a function from the month's number to
    its name; `date_format(order_date, 'MMM')` gives the same without one.
explanation: >-
  This is the top N of each group, where the group has two keys: July occurs in both years. A UDF is a black box to the
  optimiser, and in Python every row travels to another process and back, so apply it late or use a built-in function.
  Once the month is a name it sorts as text, which is what this task asks for.
