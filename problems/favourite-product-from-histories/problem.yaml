title: Favourite products from nested histories
difficulty: hard
area: analysis
topics: [nested, arrays, windows, aggregation, parquet]
minutes: 16
inputs:
  - name: histories
    sql: |
      select order_customer_id, list({
        order_id: order_id, status: if(order_id % 9 = 0, 'CANCELED', order_status), lines: coalesce(lines, [])
      } order by order_id)
      from orders left join (
        select order_item_order_id as order_id,
          list({product_id: order_item_product_id, quantity: order_item_quantity} order by order_item_id) as lines
        from order_items group by 1
      ) using (order_id) where order_customer_id % 5 = 0 group by 1 order by 1
    columns:
      - customer_id int
      - orders array<struct<order_id:int,status:string,lines:array<struct<product_id:int,quantity:int>>>>
    hdfs: /data/documents/histories
    format: parquet
    compression: snappy
outputs:
  - hdfs: /user/learner/favourite_products
    format: json
    columns: [customer_id int, product_id int, units long]
    expected: |
      with placed as (select customer_id, unnest(orders, max_depth := 2) from histories),
        bought as (select customer_id, unnest(lines, recursive := true) from placed where status <> 'CANCELED'),
        totals as (select customer_id, product_id, sum(quantity) as units from bought group by customer_id, product_id)
      from totals qualify row_number() over (partition by customer_id order by units desc, product_id) = 1
hints:
  - Flatten one level at a time, and filter on the status between the two. After that it is a top-one-per-group task.
  - >-
    `explode` twice, in two `select` calls. Sum by customer and product, then keep `row_number()` 1 of a window that is
    ordered by `units` descending and `product_id`.
explanation: >-
  A `select` takes only one generator, so an array inside an array needs two steps. Filtering between them spares the
  second from exploding lines that would be thrown away. The same product turns up in several orders, so the sum must
  come before the ranking.
