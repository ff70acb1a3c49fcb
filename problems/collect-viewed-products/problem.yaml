title: Collect each visitor's products
difficulty: medium
area: analysis
topics: [arrays, aggregation, strings, orc, text]
minutes: 10
inputs:
  - name: views
    sql: |
      select order_id as visit_id, order_customer_id as customer_id, order_item_product_id as product_id
      from orders join order_items on order_item_order_id = order_id
      where order_customer_id % 10 = 0 order by order_item_id
    hdfs: /data/web/product_views
    format: orc
outputs:
  - hdfs: /user/learner/viewed_products
    delimiter: "\t"
    columns: [customer_id int, product_count int, products]
    expected: |
      select customer_id, len(ids), array_to_string(list_sort(ids), ';')
      from (select customer_id, list(distinct product_id) as ids from views group by customer_id)
    pitfalls:
      - sql: |
          select customer_id, len(ids), array_to_string(list_sort(ids), ';')
          from (select customer_id, list(distinct product_id::varchar) as ids from views group by customer_id)
        hint: The ids are sorted as text, so 1004 comes before 191. Sort them while they are still numbers.
      - sql: |
          select customer_id, len(ids), array_to_string(list_sort(ids), ';')
          from (select customer_id, list(product_id) as ids from views group by customer_id)
        hint: A product that was viewed twice is listed twice. `collect_set` keeps one of each.
hints:
  - Gather each customer's ids into an array, sort the array, and only then turn it into text.
  - Use `collect_set`, `sort_array` and `size`. `concat_ws` joins an array once it is cast to `array<string>`.
explanation: >-
  `collect_set` and `collect_list` are the reverse of `explode`. Neither promises an order, not even after an `orderBy`,
  so sort the array itself. A text file cannot hold an array, which is why it is joined into one string at the end.
