title: Orders without items
difficulty: easy
area: analysis
topics: [joins, nulls, rdd, text]
minutes: 8
inputs: [retail_db.orders, retail_db.order_items]
outputs:
  - hdfs: /user/learner/empty_orders
    columns: [order_id int, order_date, order_customer_id int, order_status]
    expected: select * from orders anti join order_items on order_item_order_id = order_id
hints:
  - >-
    An inner join drops exactly the orders that you want. You need a join that keeps an order when it finds no partner.
  - >-
    Use `leftOuterJoin` and keep the pairs whose right side is `None`. With DataFrames, the join type `left_anti` does
    both steps.
explanation: >-
  An outer join marks a missing partner with a null, and an anti join keeps just those rows. Test for the null with
  `isNull`, since `= NULL` is never true. If nothing comes out, check the key: an item's first field is its own id, and
  every order id happens to be an item id too.
