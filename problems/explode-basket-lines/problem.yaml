title: Explode the lines of a basket
difficulty: easy
area: transform
topics: [nested, arrays, json, parquet]
minutes: 8
inputs:
  - name: baskets
    sql: |
      select order_id, coalesce(lines, []) from orders left join (
        select order_item_order_id as order_id,
          list({product_id: order_item_product_id, quantity: order_item_quantity} order by order_item_id) as lines
        from order_items group by 1
      ) using (order_id) where order_id % 10 = 0 order by order_id
    columns:
      - order_id int
      - lines array<struct<product_id:int,quantity:int>>
    hdfs: /data/checkout/baskets
    format: json
outputs:
  - hdfs: /user/learner/pick_lines
    format: parquet
    columns: [order_id int, line_number int, product_id int, quantity int]
    expected: |
      select order_id, place, line.product_id, line.quantity
      from (select order_id, generate_subscripts(lines, 1) as place, unnest(lines) as line from baskets)
    pitfalls:
      - sql: |
          select order_id, place - 1, line.product_id, line.quantity
          from (select order_id, generate_subscripts(lines, 1) as place, unnest(lines) as line from baskets)
        hint: These line numbers start at 0, as `posexplode` gives them. The task counts from 1.
hints:
  - Turn each element of the array into a row of its own, and keep its position while you do.
  - "`posexplode` gives two columns, `pos` and `col`. `pos` starts at 0, and `col` is the struct."
explanation: >-
  `explode` repeats the rest of the row once for each element, and drops a row whose array is empty. `posexplode` adds
  the position. Numbering the rows afterwards with a window is not the same, since by then nothing records the order
  that they had in the array.
