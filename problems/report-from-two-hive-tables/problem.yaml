title: A report from two Hive tables
difficulty: medium
area: metastore
topics: [hive, joins, aggregation, json, compression]
minutes: 11
inputs:
  - name: sales
    sql: |
      select order_item_order_id as order_id, order_item_product_id as product_id, order_item_quantity as quantity
      from order_items where order_item_order_id <= 15000 order by order_item_id
    hive: shop.sales
    format: orc
    compression: zstd
  - name: goods
    sql: select product_id, product_category_id as category_id, product_name from products order by product_id
    hive: stock.goods
    format: parquet
    compression: snappy
outputs:
  - hdfs: /user/learner/category_demand
    format: json
    compression: snappy
    columns: [category_id int, units long, order_count long]
    expected: |
      select category_id, sum(quantity), count(distinct order_id) from sales join goods using (product_id) group by 1
    pitfalls:
      - sql: select category_id, sum(quantity), count(*) from sales join goods using (product_id) group by 1
        hint: >-
          `order_count` counts lines here. An order can have several lines in one category, so count distinct ids.
unseen:
  alsoRight:
    LEFT JOIN goods: Every product that was sold is among the goods.
hints:
  - >-
    The metastore knows where each table is and how it is stored, so you need only their full names. One order can have
    several lines in a category.
  - >-
    Join `spark.table("shop.sales")` to the goods on `product_id`, aggregate with `sum` and `countDistinct`, and write
    JSON with the option `compression`.
explanation: >-
  Tables in different databases and formats join like any others once they are named `database.table`. After the join a
  row is a line of an order, so `count(*)` counts lines. JSON takes its keys from the column names, which is why every
  aggregate needs an alias.
