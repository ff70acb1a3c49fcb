title: From an RDD to a DataFrame
difficulty: medium
area: transform
topics: [rdd, sql, aggregation, dirty-data, json]
minutes: 11
inputs:
  - { table: retail_db.products, local: /data/retail_db/products }
outputs:
  - hdfs: /user/learner/category_prices
    format: json
    columns:
      - product_category_id int
      - product_count long
      - { name: average_price, type: double, decimals: 2 }
    expected: select product_category_id, count(*), avg(product_price) from products group by 1
    pitfalls:
      - sql: select product_category_id, count(*), avg(product_price) from products where product_id <> 685 group by 1
        hint: >-
          One product is missing. Its name holds a comma, so a plain split shifts its fields and leaves the price empty.
          Parse the line as CSV and keep it.
hints:
  - >-
    Read the lines on the driver, turn each into a tuple of typed values, and hand those to Spark. One quoted name holds
    a comma, so a plain split is not enough.
  - >-
    `sc.parallelize` makes the RDD, `toDF` names its columns, and `createOrReplaceTempView` lets `spark.sql` see it.
    Python's `csv.reader` parses the lines; in Scala, split only on commas outside quotes.
explanation: >-
  An RDD of tuples becomes a DataFrame once its columns have names, and a DataFrame becomes a table for SQL once it is
  registered as a view. The types come from the tuples, so convert the numbers while parsing. The trap is the one name
  with a comma in it: throwing away the row that fails to parse quietly changes its category's figures.
