title: Daily revenue as an ORC table
difficulty: hard
area: metastore
topics: [hive, sql, joins, aggregation, sorting, orc]
minutes: 16
inputs:
  - { table: retail_db.orders, hive: retail.orders }
  - { table: retail_db.order_items, hive: retail.order_items }
  - { table: retail_db.products, local: /data/retail_db/products }
outputs:
  - hive: learner_daily_revenue.daily_revenue
    format: orc
    columns: [order_date, product_name, { name: daily_revenue_per_product, type: float, tolerance: 0.01 }]
    orderBy: [order_date, daily_revenue_per_product desc]
    expected: |
      select order_date, product_name, sum(order_item_subtotal)
      from orders
      join order_items on order_item_order_id = order_id
      join products on product_id = order_item_product_id
      where order_status in ('COMPLETE', 'CLOSED')
      group by order_date, product_id, product_name
    pitfalls:
      - sql: |
          select order_date, product_name, sum(order_item_subtotal)
          from orders
          join order_items on order_item_order_id = order_id
          join products on product_id = order_item_product_id
          where order_status = 'CLOSED'
          group by order_date, product_id, product_name
        hint: Only CLOSED orders are counted here. The other status is spelt COMPLETE, with no D at the end.
unseen:
  alsoRight:
    GROUP BY without product_id: No two products that were sold share a name.
hints:
  - >-
    A temporary view makes the local file usable in the same query as the two tables. The database has to be created
    before a table can go in it.
  - >-
    Read the products from `file:///data/retail_db/products` and call `createOrReplaceTempView`. Then `CREATE DATABASE`,
    and `CREATE TABLE … STORED AS ORC AS SELECT …` with the `ORDER BY` at its end.
explanation: >-
  One query can mix metastore tables with temporary views, which last only as long as the session. The traps are in the
  storing. A table name without its database lands in `default`, and a table without a format is text in SQL and Parquet
  from `saveAsTable`.
