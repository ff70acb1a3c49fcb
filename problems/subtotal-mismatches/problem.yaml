title: Subtotals that do not add up
difficulty: easy
area: transform
topics: [filtering, dirty-data, text]
minutes: 8
inputs:
  - name: billed_items
    sql: |
      select * replace (
        order_item_subtotal + case order_item_id % 700 when 11 then 0.01 when 222 then -0.3 when 433 then 10 else 0 end
          as order_item_subtotal
      )
      from order_items where order_item_order_id <= 10000
    hdfs: /data/billed_items
outputs:
  - hdfs: /user/learner/subtotal_mismatches
    columns:
      - order_item_id int
      - order_item_subtotal double
      - { name: correct_subtotal, type: double, decimals: 2 }
    pitfalls:
      - sql: |
          select order_item_id, order_item_subtotal, order_item_quantity * order_item_product_price as correct_subtotal
          from billed_items
          where order_item_subtotal::double <> order_item_quantity * order_item_product_price::double
        hint: >-
          Most of these lines are right. A floating-point product is often off in its last digits, so round it to cents
          before comparing.
      - sql: |
          select order_item_id, order_item_subtotal, order_item_quantity * order_item_product_price as correct_subtotal
          from billed_items
          where round(order_item_subtotal) <> round(correct_subtotal)
        hint: Rounding to whole numbers hides errors of a few cents. Round to 2 decimals.
hints:
  - >-
    Compute what each line should cost and keep the lines where that differs from what was billed. Look at a few of your
    results: are they really wrong?
  - >-
    Compare `round(order_item_quantity * order_item_product_price, 2)` with the subtotal, or read both amounts as
    `decimal(10,2)`, which multiplies exactly.
explanation: >-
  Floats and doubles cannot hold most amounts of money exactly, so 5 × 39.99 comes out as 199.95000000000002 and a plain
  comparison reports a correct line. Round to the precision that matters, here cents, or use decimals. Rounding further
  than that hides the small errors.
