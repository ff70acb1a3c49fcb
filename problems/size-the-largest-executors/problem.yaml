title: Size the largest executors
difficulty: medium
area: configuration
topics: [configuration, sizing, aggregation]
minutes: 10
inputs:
  - name: scans
    sql: |
      select order_id as scan_id, 'D' || order_customer_id % 9 as depot from orders where order_id % 10 = 0 order by 1
    hdfs: /data/depots/scans
    format: parquet
outputs:
  - hdfs: /user/learner/scans_per_depot
    columns: [depot, scan_count long]
    expected: select depot, count(*) from scans group by depot
configuration:
  spark.master: yarn
  spark.executor.cores: 4
  spark.executor.memory: 3g
  spark.executor.instances: 14
workOut: [spark.executor.cores, spark.executor.memory, spark.executor.instances]
hints:
  - >-
    Run `cat /etc/hadoop/conf/yarn-site.xml`. The `nodemanager.resource` settings describe a node, and the
    `scheduler.maximum-allocation` settings bound one container.
  - >-
    Divide a node's cores by an executor's, and its memory by a container's, and take the smaller. Launch with
    `--executor-cores`, `--executor-memory` and `--num-executors`.
explanation: >-
  A container may have 4 cores and 4096 MiB. A heap of 4 GiB leaves no room for the overhead, so it is 3 GiB. A node has
  memory for six such containers but cores for only three, which makes 15 on five nodes, and 14 executors beside the
  application master.
