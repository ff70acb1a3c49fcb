title: A price list with a header
difficulty: easy
area: transform
topics: [filtering, sorting, orc, text]
minutes: 8
inputs:
  - { table: retail_db.products, hdfs: /data/lake/products, format: orc, compression: zlib, files: 3 }
outputs:
  - hdfs: /user/learner/price_list
    delimiter: "|"
    header: true
    compression: none
    files: 1
    columns: [id int, name, price double]
    orderBy: [price desc, id]
    expected: select product_id, product_name, product_price from products where product_price >= 100
    pitfalls:
      - sql: select product_id, product_name, product_price from products where product_price > 100
        hint: The products that cost exactly 100 are missing. "At least" is `>=`.
hints:
  - >-
    The header is made from the DataFrame's column names, so rename before you write. Each partition becomes one file.
  - >-
    Use `alias`, then `orderBy` and `coalesce(1)`, and write CSV with the options `sep` and `header`.
explanation: >-
  `coalesce(1)` joins the sorted partitions end to end, so the order survives. `repartition(1)` is a shuffle, which
  promises no order. The header repeats whatever the columns are called at the time of writing.
