title: Measure every basket, even the empty ones
difficulty: medium
area: analysis
topics: [nested, arrays, nulls, aggregation, avro]
minutes: 10
inputs:
  - name: baskets
    sql: |
      select order_id, if(order_id % 7 = 0, null, coalesce(lines, [])) from orders left join (
        select order_item_order_id as order_id,
          list({product_id: order_item_product_id, quantity: order_item_quantity} order by order_item_id) as lines
        from order_items group by 1
      ) using (order_id) where order_id % 10 = 1 order by order_id
    columns:
      - order_id int
      - lines array<struct<product_id:int,quantity:int>>
    hdfs: /data/checkout/basket_archive
    format: avro
    compression: deflate
outputs:
  - hdfs: /user/learner/basket_sizes
    header: true
    columns: [order_id int, line_count int, units int]
    expected: |
      select order_id, coalesce(len(lines), 0), coalesce(list_sum([line.quantity for line in lines]), 0) from baskets
    pitfalls:
      - sql: select order_id, len(lines), list_sum([line.quantity for line in lines]) from baskets where len(lines) > 0
        hint: Orders with no lines are missing. `explode` drops them, and `explode_outer` keeps them.
      - sql: |
          select order_id, coalesce(len(lines), -1), coalesce(list_sum([line.quantity for line in lines]), 0)
          from baskets
        hint: The `size` of a null array is -1. The task asks for 0.
      - sql: |
          select order_id, greatest(len(lines), 1), coalesce(list_sum([line.quantity for line in lines]), 0)
          from baskets
        hint: An order with no lines counts as one line here. Count the element, not the row that `explode_outer` left.
hints:
  - An empty array and a null one are different things, and both are in the data. Try your code on one of each.
  - >-
    Use `explode_outer`, then `count` the element and `coalesce` the sum. Or stay in the row, with `size` and the SQL
    function `aggregate`.
explanation: >-
  `explode` drops a row that has nothing to explode, while `explode_outer` keeps it with a null element, which `count`
  of a column skips. Since Spark 2.4, `aggregate` can add up an array in place, with no shuffle. Mind that `size` gives
  -1 for null.
