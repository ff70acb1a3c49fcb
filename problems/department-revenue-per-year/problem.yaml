title: Department revenue per year
difficulty: medium
area: metastore
topics: [joins, aggregation, dates, sorting, hive, parquet]
minutes: 14
inputs:
  - retail_db.orders
  - retail_db.order_items
  - retail_db.products
  - retail_db.categories
  - retail_db.departments
outputs:
  - hive: reports.department_revenue
    format: parquet
    columns:
      - department_name string
      - order_year int
      - { name: revenue, type: double, decimals: 2 }
    orderBy: [department_name, order_year]
    pitfalls:
      - sql: canceled-kept.sql
        hint: Cancelled orders are still counted. The data spells that status CANCELED, with one L.
unseen:
  plants:
    - update: products
      sql: |
        select product_id, (select max(category_id) + 1 from categories) as product_category_id from products
        where product_id = (select mode(order_item_product_id) from order_items)
      rule: An item is left out if its category or its department does not exist.
    - update: categories
      sql: |
        select category_id, (select max(department_id) + 1 from departments) as category_department_id from categories
        where category_id = (
          select product_category_id from products join order_items on order_item_product_id = product_id
          group by 1 order by count(*) desc, 1 limit 1 offset 1
        )
hints:
  - >-
    Follow the keys from the order to the item, its product, that product's category and that category's department.
    Filter the orders before you join.
  - >-
    Group by the department's name and `year(order_date)`. Run `CREATE DATABASE`, then use `saveAsTable`, or
    `CREATE TABLE … STORED AS PARQUET AS SELECT`.
explanation: >-
  Four inner joins lead from the orders to the departments. The three catalogue tables are small, so Spark broadcasts
  them and they cost little. A filter that excludes values is easy to get wrong unnoticed: a status spelt CANCELLED
  matches nothing, and so excludes nothing.
