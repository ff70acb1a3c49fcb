title: The most popular categories
difficulty: medium
area: analysis
topics: [joins, aggregation, sorting, text, compression]
minutes: 10
inputs:
  - retail_db.order_items
  - retail_db.products
  - retail_db.categories
outputs:
  - hdfs: /user/learner/popular_categories
    delimiter: "\t"
    compression: gzip
    columns: [category_name, order_count long]
    orderBy: [order_count desc]
    pitfalls:
      - sql: |
          select category_name, sum(order_item_quantity) as order_count
          from order_items join products on product_id = order_item_product_id
          join categories on category_id = product_category_id
          group by category_name order by order_count desc, category_name limit 10
        hint: These are units sold. The task counts item lines, whatever their quantity.
      - sql: |
          select category_name, count(distinct order_item_order_id) as order_count
          from order_items join products on product_id = order_item_product_id
          join categories on category_id = product_category_id
          group by category_name order by order_count desc, category_name limit 10
        hint: These are distinct orders. The task counts item lines, so two lines in one order count twice.
hints:
  - The items know their product, and the products their category. After two joins each row is still one item line.
  - >-
    Group by `category_name`, `count` the rows, sort descending and `limit(10)`. The writer takes the options `sep` and
    `compression`.
explanation: >-
  "Popular" can mean lines, units or orders, and the three give different lists, so read which is asked for. Joins from
  a child to its parent keep the number of rows, which makes a plain count right. Some category names belong to several
  ids, so grouping by name is not the same as grouping by id.
