title: Revenue and item count in one pass
difficulty: medium
area: analysis
topics: [aggregation, rdd, text]
minutes: 9
inputs: [retail_db.order_items]
outputs:
  - hdfs: /user/learner/order_totals
    delimiter: "|"
    columns: [order_id int, { name: order_revenue, type: double, decimals: 2 }, item_count int]
    expected: select order_item_order_id, sum(order_item_subtotal), count(*) from order_items group by 1
    pitfalls:
      - sql: select order_item_order_id, sum(order_item_subtotal), sum(order_item_quantity) from order_items group by 1
        hint: The count here is the sum of the quantities. Count each item record once.
hints:
  - >-
    One aggregation can give both figures if its running value is a pair: the revenue so far and the count so far.
  - >-
    `aggregateByKey((0.0, 0))` takes one function that adds a subtotal to a pair, and one that adds two pairs. Or map
    each subtotal to `(subtotal, 1)` and use `reduceByKey`.
explanation: >-
  `aggregateByKey` lets the result have another type than the values. Its first function runs within a partition and its
  second between partitions. The trap is adding 1 in the second, too: that goes wrong only for an order that straddles
  two partitions, so a quick look will not show it.
