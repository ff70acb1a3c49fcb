title: Query the JSON tables
difficulty: easy
area: transform
topics: [json, joins, aggregation, text]
minutes: 8
inputs:
  - retail_db_json.orders
  - retail_db_json.order_items
outputs:
  - hdfs: /user/learner/reserved_stock
    delimiter: "|"
    columns: [order_id int, order_date, order_customer_id int, units long]
    pitfalls:
      - sql: |
          select order_id, order_date, order_customer_id, count(*) as units
          from orders join order_items on order_item_order_id = order_id
          where order_status = 'PAYMENT_REVIEW'
          group by order_id, order_date, order_customer_id
        hint: These are counts of lines. A line can hold several units, so add up `order_item_quantity`.
hints:
  - >-
    JSON carries its own column names, so no schema is needed. Print the one that Spark infers: the columns are not in
    the order of the file.
  - >-
    Read both with `spark.read.json`, filter, join on the order id, then group by the three order columns, named in the
    order that the output asks for, and `sum` the quantity.
explanation: >-
  The JSON reader infers a schema by reading the data once. It lists the columns alphabetically and makes every whole
  number a long. Code that goes by position, such as `toDF` with new names or writing all columns to text, then puts
  values under the wrong heading. Choose columns by name.
