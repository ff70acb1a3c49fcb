title: The dearest products
difficulty: easy
area: analysis
topics: [filtering, windows, sql, json]
minutes: 7
inputs:
  - name: catalogue
    sql: select * from products where product_id <> 208
    hdfs: /data/catalogue
outputs:
  - hdfs: /user/learner/dearest_products
    format: json
    columns:
      - product_id int
      - product_category_id int
      - product_name string
      - product_description string
      - product_price double
      - product_image string
    expected: select * from catalogue where product_price = (select max(product_price) from catalogue)
    pitfalls:
      - sql: select * from catalogue order by product_price desc, product_id limit 1
        hint: Several products share the top price, and a limit keeps only one. Keep every row at the maximum.
      - sql: select * from catalogue where product_price::varchar = (select max(product_price::varchar) from catalogue)
        hint: The prices were compared as text, where 999 is above 1000. Read them as numbers.
hints:
  - Sorting and taking one row is not enough when prices tie. Find the top price first, then the products that have it.
  - Compare with a subquery, `(SELECT max(product_price) …)`, or keep the rows whose `rank()` by falling price is 1.
explanation: >-
  `LIMIT 1` answers "give me one of the dearest", and which one is left to chance. A comparison with the maximum, or a
  rank of 1, keeps all that tie. The subquery scales better, since a window with no partition moves every row to one
  task.
