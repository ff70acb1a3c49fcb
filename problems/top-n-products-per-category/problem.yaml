title: Three dearest products of each category
difficulty: medium
area: analysis
topics: [windows, sorting, dirty-data, rdd, avro]
minutes: 13
inputs: [retail_db.products]
outputs:
  - hdfs: /user/learner/premium_products
    format: avro
    columns: [product_category_id int, row_num int, product_id int, product_price double]
    orderBy: [product_category_id, row_num]
    expected: |
      select product_category_id, row_number() over (partition by product_category_id order by product_price desc,
        product_id) as row_num, product_id, product_price
      from products
      qualify row_num <= 3
    pitfalls:
      - sql: |
          select product_category_id,
            rank() over (partition by product_category_id order by product_price desc) as row_num, product_id,
            product_price
          from products
          qualify row_num <= 3
        hint: >-
          Products of equal price share a number here, as `rank` has it. Use `row_number`, with the id as a second key.
      - sql: |
          select product_category_id, row_number() over (partition by product_category_id order by product_price desc,
            product_id) as row_num, product_id, product_price
          from products
          where product_name not like '%,%'
          qualify row_num <= 3
        hint: The product with a comma in its name was dropped, and it belongs in its category's top three.
hints:
  - >-
    A limit applies to the whole result. For a limit in each group, number the rows within their group and filter on
    that number.
  - >-
    Use `row_number()` over a window partitioned by category and ordered by price and id. On an RDD, `groupByKey` and
    then `flatMap` with a function that sorts one group and keeps three.
explanation: >-
  `row_number` never repeats a number, so it gives at most three rows, where `rank` lets ties through. That makes the
  order among equal prices matter: without the id as a second key, which product gets the last slot is chance. A
  window's order does not sort the output, so sort again at the end.
