title: First and last order of each customer
difficulty: medium
area: analysis
topics: [aggregation, dates, json, avro, compression]
minutes: 12
inputs:
  - name: panel_orders
    sql: |
      select order_id, order_customer_id as customer_id, strftime(order_date::timestamp, '%d/%m/%Y') as ordered_on
      from orders where order_customer_id <= 1000 order by order_id
    hdfs: /data/survey/orders
    format: json
    compression: bzip2
    note: >-
      `ordered_on` is written `dd/MM/yyyy`.
outputs:
  - hdfs: /user/learner/customer_spans
    format: avro
    compression: xz
    columns: [customer_id int, first_order date, last_order date, days_between int]
    expected: |
      select customer_id, min(day), max(day), max(day) - min(day)
      from (select customer_id, strptime(ordered_on, '%d/%m/%Y')::date as day from panel_orders)
      group by customer_id having count(*) >= 2
    pitfalls:
      - sql: |
          select customer_id, strptime(min(ordered_on), '%d/%m/%Y')::date as earliest,
            strptime(max(ordered_on), '%d/%m/%Y')::date as latest, latest - earliest
          from panel_orders group by customer_id having count(*) >= 2
        hint: The dates were compared as text, which goes by the day of the month. Parse them before `min` and `max`.
unseen:
  plants:
    - update: panel_orders
      sql: |
        select order_id, min(ordered_on) over customer as ordered_on from panel_orders
        window customer as (partition by customer_id)
        qualify count(*) over customer = 2 and min(rowid) over customer > 2 and secret(customer_id) < 0.3
      rule: Two orders on one day are still two orders.
hints:
  - >-
    Dates written day first do not sort as text, so parse them before you aggregate. The condition on the number of
    orders comes after the grouping.
  - >-
    Use `to_date(ordered_on, "dd/MM/yyyy")`, then `min`, `max` and `count`. `datediff` takes the later date first.
explanation: >-
  `min` and `max` work on strings without complaint, and on these they would pick by the day of the month. In a date
  pattern `MM` is the month and `mm` the minute: the wrong one gives no error, only dates in January.
