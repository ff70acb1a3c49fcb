title: Cheapest item of each order
difficulty: medium
area: analysis
topics: [aggregation, rdd, text]
minutes: 11
inputs: [retail_db.order_items]
outputs:
  - hdfs: /user/learner/cheapest_items
    columns:
      - order_id int
      - order_item_id int
      - order_item_order_id int
      - order_item_product_id int
      - order_item_quantity int
      - order_item_subtotal double
      - order_item_product_price double
    expected: |
      select order_item_order_id as order_id, *
      from order_items
      where order_item_order_id <= 10000
      qualify row_number() over (partition by order_item_order_id order by order_item_subtotal, order_item_id desc) = 1
    pitfalls:
      - sql: |
          select order_item_order_id as order_id, *
          from order_items
          where order_item_order_id <= 10000
          qualify rank() over (partition by order_item_order_id order by order_item_subtotal) = 1
        hint: Where items tie for the lowest subtotal, all of them are here. Keep only the one with the highest id.
      - sql: |
          select order_item_order_id as order_id, *
          from order_items
          where order_item_order_id <= 10000
          qualify row_number() over (partition by order_item_order_id order by order_item_subtotal, order_item_id) = 1
        hint: Ties went to the item with the lowest id. The task asks for the highest.
hints:
  - >-
    Key the whole records by order id, and reduce each order by keeping the better of two records. The tie-break is part
    of what "better" means.
  - >-
    In `reduceByKey`, compare the tuples `(subtotal, -item id)` and keep the record with the smaller one. With
    DataFrames, use `row_number` over a window in that order.
explanation: >-
  Carrying the record through the reduction saves joining the minimum back to the items, which would also return every
  tied line. Spark combines records in no fixed order, so without a tie-break the winner could change from run to run.
