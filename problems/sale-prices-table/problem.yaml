title: Save sale prices as a table
difficulty: easy
area: metastore
topics: [hive, filtering, parquet, compression]
minutes: 8
inputs:
  - { table: retail_db.products, hive: retail.products }
outputs:
  - hive: marketing.sale_prices
    tableType: managed
    format: parquet
    compression: lz4
    columns: [product_id int, product_name, { name: sale_price, type: double, decimals: 2 }]
    expected: select product_id, product_name, product_price * 0.85 from products where product_price > 100
    pitfalls:
      - sql: select product_id, product_name, product_price * 0.85 from products where product_price >= 100
        hint: Products that cost exactly 100 are not in the sale. "More than" is `>`.
      - sql: select product_id, product_name, product_price * 0.85 from products where product_price * 0.85 > 100
        hint: The limit of 100 applies to the usual price, before the discount.
hints:
  - >-
    Read the table by its name, and save the result by a name too. The database must exist first, and a managed table is
    given no path.
  - >-
    Use `spark.table`, `CREATE DATABASE`, and a writer with `format`, the option `compression` and `saveAsTable`. In SQL
    it is `CREATE TABLE … AS SELECT`.
explanation: >-
  `saveAsTable` writes the files into the warehouse and records the table in the metastore; `save` would do only the
  first, and a temporary view neither. Giving a path makes the table external. A name without its database lands in
  `default`.
