title: Convert text tables to ORC
difficulty: easy
area: metastore
topics: [hive, sql, orc]
minutes: 8
inputs:
  - name: text_orders
    sql: select * from orders where order_date like '2013-07%'
    hive: learner_retail_db_txt.orders
    delimiter: ","
  - name: text_items
    sql: select * from order_items where order_item_order_id in (select order_id from text_orders)
    hive: learner_retail_db_txt.order_items
    delimiter: ","
outputs:
  - hive: learner_retail_db_orc.orders
    format: orc
    columns: [order_id int, order_date, order_customer_id int, order_status]
    expected: select * from text_orders
  - hive: learner_retail_db_orc.order_items
    format: orc
    columns:
      - order_item_id int
      - order_item_order_id int
      - order_item_product_id int
      - order_item_quantity int
      - order_item_subtotal double
      - order_item_product_price double
    expected: select * from text_items
hints:
  - >-
    Changing a format takes a query that reads every row and writes it again. Copying the files will not do.
  - >-
    `CREATE TABLE … STORED AS ORC AS SELECT …` does it in one step. Or declare the table, and fill it with
    `INSERT INTO … SELECT`.
explanation: >-
  `LOAD DATA` moves files without looking inside them, so loading text into an ORC table leaves a table that cannot be
  read. Text is therefore staged in a text table, and converted by an insert. With tables of one name in two databases,
  spell the database out.
