title: Rank the items of each order
difficulty: hard
area: analysis
topics: [windows, joins, sorting, hive, sql, text]
minutes: 16
inputs:
  - name: orders
    sql: select * from retail_db.orders where order_date like '2014-01%'
    hive: retail.orders
    note: These are the orders of January 2014.
  - name: order_items
    sql: select * from retail_db.order_items where order_item_order_id in (select order_id from orders)
    hive: retail.order_items
outputs:
  - hdfs: /user/learner/ranked_items
    delimiter: "\t"
    header: true
    columns:
      - order_id int
      - order_date string
      - order_item_id int
      - order_item_subtotal double
      - { name: order_revenue, type: double, decimals: 2 }
      - item_rank int
      - item_dense_rank int
      - { name: item_percent_rank, type: double, tolerance: 0.0001 }
      - item_row_number int
    orderBy: [order_date, order_revenue desc, order_id, item_rank]
    pitfalls:
      - sql: no-ties.sql
        hint: >-
          Equal subtotals have different ranks here. Only the row number breaks ties by item id; the three ranks need a
          window that is ordered by the subtotal alone.
unseen:
  alsoRight:
    LEFT JOIN order_items: An order with no items has no total, so it is never large.
hints:
  - >-
    You need three windows over the order: an unordered one for the total, one ordered by subtotal for the ranks, and
    one that also breaks ties for the row number.
  - >-
    The functions are `rank`, `dense_rank`, `percent_rank` and `row_number`, each with
    `OVER (PARTITION BY order_id ORDER BY …)`. Filter on the total in an outer query.
explanation: >-
  The four functions differ only in what they do with ties. Rows tie when they are equal in everything that the window
  is ordered by, so adding the item id to that order removes every tie and turns `rank` into `row_number`. Leaving it
  out of `row_number` is the opposite mistake: tied lines are then numbered differently from run to run.
