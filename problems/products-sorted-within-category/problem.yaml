title: A sorted price list for each category
difficulty: medium
area: transform
topics: [sorting, partitioning, text]
minutes: 11
inputs:
  - retail_db.products
outputs:
  - hdfs: /user/learner/price_lists
    files: 1
    partitionBy: [product_category_id]
    columns: [product_id int, product_price double, product_category_id int]
    orderBy: [product_price desc]
    orderWithin: file
    expected: select product_id, product_price, product_category_id from products where product_category_id <= 20
hints:
  - >-
    No order is needed between categories, so a global sort is not called for. Bring each category's rows to one
    partition, and sort there.
  - >-
    Use `repartition("product_category_id")`, then `sortWithinPartitions` by the category and the falling price, then
    `write.partitionBy`. In SQL these are `DISTRIBUTE BY` and `SORT BY`.
explanation: >-
  Distributing by category sends all of a category's rows to one task, which gives one file in each directory. One
  partition holds several categories, and a partitioned write needs them one after another, so it sorts by the partition
  column unless that is already done. Put the category first in your own sort, and the order by price is safe.
