title: Products by category, then price
difficulty: medium
area: transform
topics: [sorting, dirty-data, text]
minutes: 9
inputs: [retail_db.products]
outputs:
  - hdfs: /user/learner/catalogue_order
    delimiter: "\t"
    columns: [product_category_id int, product_price double, product_id int, product_name]
    orderBy: [product_category_id, product_price desc]
    expected: select product_category_id, product_price, product_id, product_name from products
    pitfalls:
      - sql: |
          select product_category_id, product_price, product_id, product_name
          from products
          where product_name not like '%,%'
        hint: The product with a comma in its name is missing. Parse the lines as CSV, and no row has to be dropped.
hints:
  - >-
    One sort on two numeric keys, in opposite directions. The names need a real CSV parser, not a split.
  - >-
    Give Spark's CSV reader the option `escape` with a double quote as its value, then `orderBy` the category and the
    price with `desc`. On an RDD, use Python's `csv.reader` and the key `(category, -price)`.
explanation: >-
  Two sorts in a row are not one sort on two keys, since the second forgets the first. Both keys must be numbers, or
  category 10 comes before category 2. Spark's CSV reader expects a backslash before an inner quote, so doubled quotes
  are only decoded once `escape` is set.
