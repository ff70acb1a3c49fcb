title: Explore the metastore from Spark
difficulty: medium
area: metastore
topics: [hive, sql, filtering, text, parquet]
minutes: 11
inputs:
  - { table: retail_db.orders, hive: retail.orders, format: orc }
  - { table: retail_db.categories, hive: retail.categories }
  - { table: retail_db.departments, hive: retail.departments, format: parquet }
outputs:
  - hdfs: /user/learner/data_dictionary
    columns: [table_name, column_name, data_type]
    expected: |
      values
        ('orders', 'order_id', 'int'),
        ('orders', 'order_date', 'string'),
        ('orders', 'order_customer_id', 'int'),
        ('orders', 'order_status', 'string'),
        ('categories', 'category_id', 'int'),
        ('categories', 'category_department_id', 'int'),
        ('categories', 'category_name', 'string'),
        ('departments', 'department_id', 'int'),
        ('departments', 'department_name', 'string')
  - hdfs: /user/learner/held_orders
    format: parquet
    columns: [order_id int, order_date, order_customer_id int, order_status]
    expected: select * from orders where order_status = 'ON_HOLD'
hints:
  - >-
    Spark shares the metastore with Hive. It can list a database's tables and their columns, and read a table by name,
    whatever its format.
  - >-
    Loop over `SHOW TABLES IN retail` and run `DESCRIBE` on each, or use `spark.catalog.listTables` and `listColumns`.
    `spark.table("retail.orders")` gives a DataFrame.
explanation: >-
  The metastore holds each table's place, format and schema, so reading one needs no path and no options. Even `SHOW`
  and `DESCRIBE` return ordinary DataFrames. A session starts in the database `default`: qualify the names or run `USE`
  first, or the tables seem not to exist.
