title: The five highest prices of each category
difficulty: medium
area: analysis
topics: [windows, sorting, dirty-data, orc, compression]
minutes: 10
inputs:
  - retail_db.products
outputs:
  - hdfs: /user/learner/top_price_points
    format: orc
    compression: none
    columns: [product_category_id int, product_id int, product_name, product_price double, dense_rank int]
    orderBy: [product_category_id, dense_rank]
    pitfalls:
      - sql: |
          select product_category_id, product_id, product_name, product_price,
            rank() over (partition by product_category_id order by product_price desc) as place
          from products
          qualify place <= 5
        hint: These ranks skip after a tie, so fewer than five prices get in. Use `dense_rank`.
hints:
  - >-
    You are counting distinct prices and not products, so products of one price must share a number, and the next price
    must get the next number.
  - >-
    Use `dense_rank()` over a window partitioned by category and ordered by price descending. Read with `escape` set to
    a double quote, and write with `compression` set to `none`.
explanation: >-
  `dense_rank` numbers the distinct values of the window's order, so a cut at 5 means five prices, however many products
  have them. That takes one pass, where finding the prices first and joining back takes two. ORC is compressed by
  default, so no compression has to be asked for.
