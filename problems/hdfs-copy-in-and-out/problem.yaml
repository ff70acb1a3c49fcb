title: Copy files in and out of HDFS
difficulty: easy
area: transform
topics: [hdfs]
minutes: 8
inputs:
  - { table: retail_db.departments, local: /data/retail_db/departments }
  - { table: retail_db.categories, local: /data/retail_db/categories, files: 2 }
  - name: new_categories
    sql: |
      from (values (101, 2, 'Climbing'), (102, 6, 'Paddling')) new(category_id, category_department_id, category_name)
    hdfs: /user/learner/catalogue/new.csv
    asFile: true
  - retail_db.products
  - { table: retail_db.departments, hdfs: /user/learner/old_export }
outputs:
  - hdfs: /user/learner/retail_db/departments
    columns: [department_id int, department_name]
    expected: select * from departments
  - hdfs: /user/learner/retail_db/categories
    columns: &categories [category_id int, category_department_id int, category_name]
    expected: select * from categories
  - hdfs: /user/learner/catalogue
    columns: *categories
    expected: select * from categories union all select * from new_categories
  - local: /home/learner/products
    columns:
      - product_id int
      - product_category_id int
      - product_name
      - product_description
      - product_price double
      - product_image
    expected: select * from products
paths:
  - { hdfs: /user/learner/old_export, exists: false }
unseen:
  alsoRight:
    UNION for UNION ALL: The new categories have new ids.
hints:
  - >-
    All four steps are `hdfs dfs` commands. Where a copy lands depends on whether its target exists: a new name becomes
    the copy, and an existing directory receives it.
  - >-
    Use `-put`, `-cp`, `-get` and `-rm -r`. A source that ends in `/*` means the files inside; put it in quotes, so that
    HDFS expands it and not your local shell.
explanation: >-
  HDFS and the local disk are separate namespaces. `-put` and `-get` cross between them, and `-cp` stays inside HDFS.
  The trap is copying a directory onto one that exists, which nests it a level deeper, where Spark does not look. Check
  each step with `hdfs dfs -ls -R`.
