title: Finished orders
difficulty: easy
area: transform
topics: [filtering, rdd, text]
minutes: 5
inputs: [retail_db.orders]
outputs:
  - hdfs: /user/learner/finished_orders
    columns: [order_id int, order_date, order_customer_id int, order_status]
    expected: select * from orders where order_status in ('COMPLETE', 'CLOSED')
    pitfalls:
      - sql: select * from orders where order_status = 'CLOSED'
        hint: Only CLOSED orders are here. The other status is spelt COMPLETE, with no D at the end.
      - sql: select * from orders
        hint: Every order got through. In Python, `status == "COMPLETE" or "CLOSED"` is always true; use `in`.
hints:
  - >-
    The status is the fourth field. A line that passes the test can be written out just as it came in.
  - >-
    On an RDD, `filter` with a `split` inside it, then `saveAsTextFile`. On a DataFrame, `isin`, with the date read as a
    string.
explanation: >-
  A filter on a value that does not exist raises no error, so look at the distinct values before you trust a spelling.
  Keep the date a string: read as a timestamp, it is written back in another form.
