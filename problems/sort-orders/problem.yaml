title: Sort orders three ways
difficulty: medium
area: transform
topics: [sorting, text]
minutes: 10
inputs:
  - name: orders
    sql: select * from retail_db.orders where order_date like '2014-03%'
    hdfs: /data/march_orders
outputs:
  - hdfs: /user/learner/by_date_and_status
    <<: &rows
      columns: [order_id int, order_date, order_customer_id int, order_status]
      expected: select * from orders
    orderBy: [order_date, order_status desc]
  - hdfs: /user/learner/by_date_and_customer
    <<: *rows
    orderBy: [order_date desc, order_customer_id]
  - hdfs: /user/learner/work_batches
    <<: *rows
    files: 3
    orderBy: [order_status, order_id desc]
    orderWithin: file
hints:
  - >-
    Each sort key has a direction of its own. Ids must be numbers when you sort them, or 10 comes before 9. The last
    output needs no order between its files.
  - >-
    Use `orderBy` with `desc` on the keys that fall. For the batches, `repartition(3)` first and `sortWithinPartitions`
    after it.
explanation: >-
  `orderBy` shuffles the rows into ranges, so the part files follow each other in order. `sortWithinPartitions` sorts
  each partition where it is and shuffles nothing. Either must be the last step, since a later repartition scatters the
  rows again. Columns read without a schema are strings, and sort as text.
