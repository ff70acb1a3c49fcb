title: Top five by price, ties kept
difficulty: medium
area: analysis
topics: [windows, sorting, dirty-data, json]
minutes: 10
inputs:
  - retail_db.products
outputs:
  - hdfs: /user/learner/premium_shelf
    format: json
    columns: [product_category_id int, product_id int, product_name, product_price double, rank int]
    orderBy: [product_category_id, rank]
    pitfalls:
      - sql: |
          select product_category_id, product_id, product_name, product_price,
            dense_rank() over (partition by product_category_id order by product_price desc) as place
          from products
          qualify place <= 5
        hint: These ranks have no gaps, which lets too many products in. Use `rank`, not `dense_rank`.
      - sql: |
          select product_category_id, product_id, product_name, product_price,
            row_number() over (partition by product_category_id order by product_price desc, product_id) as place
          from products
          qualify place <= 5
        hint: >-
          Products of equal price have different ranks here, and ties at the cut are lost. Use `rank`, ordered by the
          price alone.
hints:
  - >-
    Rank the products inside each category and filter on the rank. Of the three ranking functions, you need the one that
    shares a place and then skips.
  - >-
    Use `rank()` over a window partitioned by category and ordered by price descending. Read the file with the option
    `escape` set to a double quote.
explanation: >-
  `rank` is one more than the number of rows strictly ahead, so a cut at 5 keeps all that tie for fifth place and may
  keep more than five rows. `row_number` would choose among them by chance, and `dense_rank` counts prices and not
  products. Names with an inch mark only come out right if the reader is told that quotes are doubled.
