title: Load text files into Hive tables
difficulty: medium
area: metastore
topics: [hive, sql, text]
minutes: 13
inputs:
  - name: new_orders
    sql: select * from orders where order_date like '2013-07%'
    local: /data/delivery/orders
  - name: new_items
    sql: select * from order_items where order_item_order_id in (select order_id from new_orders)
    local: /data/delivery/order_items
  - name: new_customers
    sql: |
      select * replace (trim(customer_street) as customer_street)
      from customers
      where customer_id in (select order_customer_id from new_orders)
    local: /data/delivery/customers
outputs:
  - hive: learner_retail_db_txt.orders
    tableType: managed
    columns: [order_id int, order_date, order_customer_id int, order_status]
    expected: select * from new_orders
  - hive: learner_retail_db_txt.order_items
    tableType: managed
    columns:
      - order_item_id int
      - order_item_order_id int
      - order_item_product_id int
      - order_item_quantity int
      - order_item_subtotal float
      - order_item_product_price float
    expected: select * from new_items
  - hive: learner_retail_db_txt.customers
    tableType: managed
    columns:
      - customer_id int
      - customer_fname
      - customer_lname
      - customer_email
      - customer_password
      - customer_street
      - customer_city
      - customer_state
      - customer_zipcode
    expected: select * from new_customers
hints:
  - >-
    Loading only copies files into a table's directory. So each table must be declared to match its files: the same
    columns in the same order, and the same delimiter.
  - >-
    `CREATE TABLE … ROW FORMAT DELIMITED FIELDS TERMINATED BY ',' STORED AS TEXTFILE`, then
    `LOAD DATA LOCAL INPATH '…' INTO TABLE …`.
explanation: >-
  Hive applies a schema when it reads, so a load never complains. With the default delimiter, Ctrl-A, each whole line is
  taken for the first column and the query shows nulls. Always select a few rows afterwards. `LOCAL` copies from the
  local disk; without it the path is in HDFS, and the files are moved.
