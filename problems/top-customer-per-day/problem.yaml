title: The customer of the day
difficulty: hard
area: analysis
topics: [windows, joins, aggregation, strings, sorting, text, compression]
minutes: 16
inputs:
  - retail_db.orders
  - retail_db.order_items
  - retail_db.customers
outputs:
  - hdfs: /user/learner/customer_of_the_day
    delimiter: "\t"
    compression: snappy
    columns:
      - order_date string
      - customer_id int
      - customer_name string
      - { name: total, type: double, decimals: 2 }
    orderBy: [order_date]
    pitfalls:
      - sql: no-ties.sql
        hint: >-
          Some days have more than one winner, and only one is here. Use `rank` on the rounded total, with no tie-break.
      - sql: canceled-kept.sql
        hint: Cancelled orders are still counted. The data spells that status CANCELED, with one L.
unseen:
  alsoRight:
    dense_rank() for rank(): Only the first rank is kept, and the two agree on it.
    LEFT JOIN order_items: An order with no items has no total, so it wins no voucher.
hints:
  - >-
    Total each customer's spending for each date, and keep those who rank first within the date. The names can be joined
    last, when few rows are left.
  - Round the sum, then use `rank()` over a window partitioned by date. `concat_ws(" ", …)` builds the name.
explanation: >-
  `rank` keeps everyone who ties for first place, where `row_number` would pick one by chance. Ties on money only show
  if the sums are rounded first, since the same amount added in another order can differ in its last binary digit. Group
  by the customer's id: many customers share a name.
