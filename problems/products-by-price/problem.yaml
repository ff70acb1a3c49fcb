title: Products by price
difficulty: medium
area: transform
topics: [sorting, dirty-data, rdd, text]
minutes: 9
inputs: [retail_db.products]
outputs:
  - hdfs: /user/learner/price_list
    columns:
      - product_id int
      - product_category_id int
      - product_name
      - product_description
      - product_price double
      - product_image
    orderBy: [product_price]
    expected: select * from products
    pitfalls:
      - sql: select * from products where product_name not like '%,%'
        hint: >-
          The product with a comma in its name is missing. Its price is not empty; a plain split only shifts it along by
          one field.
hints:
  - >-
    Sort the lines by their price as a number, and write them unchanged. A plain split does not find the price in the
    fifth place on every line.
  - >-
    Count from the other end: the price is always the last field but one. Use that in `sortBy`, or let Spark's CSV
    reader do the parsing, with the option `escape` set to a double quote.
explanation: >-
  A split knows nothing of quotes, so a comma in a name shifts the fields after it, and the conversion meets an empty
  string. The customary cure, to filter that line out, loses a real product. The fields after the name hold no commas,
  so counting from the end is safe here.
