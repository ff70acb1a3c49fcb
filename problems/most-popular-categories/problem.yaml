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
unseen:
  plants:
    - update: order_items
      sql: |
        with lines as (
          select *, count(*) over (partition by category_name) > count(*) over () / 40 as is_popular
          from order_items join products on product_id = order_item_product_id join categories on category_id = product_category_id
        ), rivals as (
          select *, row_number() over (order by secret(category_name)) - 1 as rival
          from (select distinct on (category_name) * from lines where not is_popular order by category_name, order_item_id)
        ), dealt as (
          select order_item_id, row_number() over (order by order_item_id) - 1 as turn, count(*) over () // 6 * 6 as even
          from lines where not is_popular
        )
        select dealt.order_item_id, order_item_product_id, order_item_quantity, order_item_subtotal, order_item_product_price
        from dealt join rivals on rival = if(turn < even, turn % 6, 6)
      rule: If names tie for the last place, the one that sorts first gets in.
    - update: products
      sql: |
        select product_id, (select max(category_id) + 1 from categories) as product_category_id from products
        where product_id = (select mode(order_item_product_id) from order_items)
      rule: A product whose category does not exist is left out.
    - update: categories
      sql: |
        with busiest as (
          select category_id, category_name, row_number() over (order by count(*) desc, category_id) as place
          from order_items join products on product_id = order_item_product_id join categories on category_id = product_category_id
          group by category_id, category_name
        )
        select category_id, (select category_name from busiest where place = 1) as category_name from busiest where place = 2
      rule: Categories that share a name count as one.
hints:
  - The items know their product, and the products their category. After two joins each row is still one item line.
  - >-
    Group by `category_name`, `count` the rows, sort descending and `limit(10)`. The writer takes the options `sep` and
    `compression`.
explanation: >-
  "Popular" can mean lines, units or orders, and the three give different lists, so read which is asked for. Joins from
  a child to its parent keep the number of rows, which makes a plain count right. Some category names belong to several
  ids, so grouping by name is not the same as grouping by id.
