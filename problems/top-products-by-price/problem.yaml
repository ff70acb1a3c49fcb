title: The five dearest products
difficulty: easy
area: analysis
topics: [sorting, dirty-data, json]
minutes: 8
inputs: [retail_db.products]
outputs:
  - hdfs: /user/learner/dearest_products
    format: json
    columns: [product_id int, product_name, product_price double]
    orderBy: [product_price desc, product_id]
    expected: |
      select product_id, product_name, product_price
      from products
      order by product_price desc, product_id limit 5
    pitfalls:
      - sql: select product_id, product_name, product_price from products order by product_price, product_id limit 5
        hint: These are the cheapest products. A sort is ascending unless you say otherwise.
      - sql: |
          select product_id, product_name, product_price
          from products
          order by product_price::double::varchar desc, product_id limit 5
        hint: The prices were sorted as text, where 999.99 is above 1000. Read them as numbers.
unseen:
  plants:
    - update: products
      sql: |
        select product_id, 2500 as product_price from products
        where product_id > 3 and product_id not in (select order_item_product_id from order_items)
          and product_name in (select product_name from products group by 1 having count(*) = 1)
          and product_name similar to '\w[\w ]*\w'
        order by secret(product_id) limit 9
      rule: Among equal prices the lower product_id comes first.
hints:
  - >-
    Sort by price, falling, and then by id, and keep the first five. Look closely at the names that come out.
  - >-
    `orderBy(…).limit(5)` stays a DataFrame, which you can write. Set the CSV reader's `escape` option to a double
    quote.
explanation: >-
  A sort followed by a limit does not sort everything: each partition keeps its best five, as `takeOrdered` does on an
  RDD. The trap is a name with an inch mark. With its default options the CSV reader leaves that name's quoting in the
  value.
