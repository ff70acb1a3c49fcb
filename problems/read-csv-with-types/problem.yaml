title: Give plain text its names and types
difficulty: medium
area: transform
topics: [text, parquet, dirty-data]
minutes: 10
inputs:
  - retail_db.orders
  - retail_db.customers
  - retail_db.products
outputs:
  - hdfs: /user/learner/typed_orders
    format: parquet
    columns: [order_id int, order_date, order_customer_id int, order_status]
    expected: select * from orders
  - hdfs: /user/learner/typed_customers
    format: parquet
    columns: [customer_id int, customer_fname, customer_lname, customer_zipcode]
    expected: select customer_id, customer_fname, customer_lname, customer_zipcode from customers
    pitfalls:
      - sql: select customer_id, customer_fname, customer_lname, ltrim(customer_zipcode, '0') from customers
        hint: >-
          The zip codes have lost their leading zeros, so they were numbers at some point. Read them as strings; casting
          back afterwards is too late.
  - hdfs: /user/learner/typed_products
    format: parquet
    columns: [product_id int, product_category_id int, product_name, product_price double]
    expected: select product_id, product_category_id, product_name, product_price from products
hints:
  - >-
    With no help, the CSV reader calls the columns `_c0`, `_c1` and so on, and makes them all strings. With
    `inferSchema` it guesses, and a zip code looks like a number. Tell it the schema.
  - >-
    `spark.read.schema("order_id int, order_date string, …").csv(path)` names and types the columns in file order. For
    the products, set the option `escape` to a double quote.
explanation: >-
  A schema names and types the columns in one step, and saves the pass over the data that inference needs. Inference
  would make the zip code an integer, which drops its leading zeros. Depending on Spark's version and settings, it can
  also make `order_date` a timestamp. The products double a quote inside a quoted name, while Spark expects a backslash
  there until `escape` says otherwise.
