title: From dates to epoch milliseconds
difficulty: easy
area: transform
topics: [dates, filtering, parquet, avro, compression]
minutes: 7
inputs:
  - { table: retail_db.orders, hdfs: /data/lake/orders, format: parquet, compression: snappy }
outputs:
  - hdfs: /user/learner/held_orders
    format: avro
    compression: deflate
    columns: [order_id int, order_customer_id int, held_since long]
    expected: |
      select order_id, order_customer_id, epoch_ms(order_date::timestamp) from orders where order_status = 'ON_HOLD'
    pitfalls:
      - sql: |
          select order_id, order_customer_id, epoch_ms(order_date::timestamp) // 1000
          from orders where order_status = 'ON_HOLD'
        hint: These are seconds since 1970. Multiply by 1000 for milliseconds.
hints:
  - >-
    Turn the string into a timestamp, and the timestamp into a number. Mind the unit of that number.
  - >-
    `unix_timestamp` gives seconds as a long. Write with `format("avro")` and the option `compression`.
explanation: >-
  `unix_timestamp` and a cast from timestamp to long both give seconds, so the result needs a factor of 1000. It no
  longer fits an int, which is why the column is a long. Avro is written with Snappy unless you name a codec.
