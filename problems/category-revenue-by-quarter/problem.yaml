title: Category revenue by quarter
difficulty: hard
area: analysis
topics: [aggregation, joins, dates, nulls, sorting, sql, text]
minutes: 18
inputs:
  - retail_db.orders
  - retail_db.order_items
  - retail_db.products
  - retail_db.categories
outputs:
  - hdfs: /user/learner/category_quarters
    header: true
    files: 1
    columns:
      - category_name string
      - order_year int
      - { name: Q1, type: double, decimals: 2 }
      - { name: Q2, type: double, decimals: 2 }
      - { name: Q3, type: double, decimals: 2 }
      - { name: Q4, type: double, decimals: 2 }
      - { name: total_sales, type: double, decimals: 2 }
    orderBy: [total_sales desc]
    pitfalls:
      - sql: null-totals.sql
        hint: >-
          The totals are null, because a number plus null is null. Treat an empty quarter as 0 in the total, with
          `coalesce`.
      - sql: zeros.sql
        hint: Empty quarters are 0 here. They must stay null; use 0 only while adding up the total.
unseen:
  plants:
    - update: products
      sql: |
        select product_id, (select max(category_id) + 1 from categories) as product_category_id from products
        where product_id = (select mode(order_item_product_id) from order_items)
      rule: A product whose category does not exist is left out.
    - update: categories
      sql: |
        with busiest as (
          select category_id, category_name, row_number() over (order by count(*) desc, category_id) as place
          from order_items join products on product_id = order_item_product_id join categories on category_id = product_category_id
          group by category_id, category_name
        )
        select category_id, (select category_name from busiest where place = 1) as category_name from busiest where place = 2
      rule: Categories that share a name count as one.
hints:
  - >-
    Join down to the category and derive the year and the quarter. A pivot then turns the quarter's values into columns.
    Think about what an empty quarter does to the total.
  - >-
    Use `groupBy("category_name", "order_year").pivot("quarter", ["Q1", "Q2", "Q3", "Q4"])` and a sum. Wrap each quarter
    in `coalesce(…, 0)` when you add them up.
explanation: >-
  A pivot is an aggregation whose last key becomes columns. Listing its values fixes their order and saves Spark a pass
  to find them. A cell with no rows is null, and while `sum` skips nulls, `+` does not: no year here has all four
  quarters, so a plain Q1 + Q2 + Q3 + Q4 is null in every row.
