title: Orders in each status
difficulty: easy
area: analysis
topics: [aggregation, sorting, text]
minutes: 6
inputs: [retail_db.orders]
outputs:
  - hdfs: /user/learner/status_counts
    header: true
    files: 1
    columns: [order_status, status_count long]
    orderBy: [status_count desc]
    expected: select order_status, count(*) from orders group by 1
hints:
  - >-
    Group by the status and count. The header is made from the column names, so the count needs its name before you
    write.
  - >-
    `groupBy(…).agg(count("*").alias("status_count"))`, then `orderBy` with `desc`, `coalesce(1)` and the `header`
    option.
explanation: >-
  `groupBy(…).count()` calls its column `count`, so rename it or use `agg`. `coalesce(1)` joins the sorted partitions in
  their order, without a shuffle. On an RDD, `countByKey` gives the same figures, but as a map on the driver.
