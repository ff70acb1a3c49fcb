title: Fit executors into a share of the cluster
difficulty: hard
area: configuration
topics: [configuration, sizing, sets]
minutes: 13
inputs:
  - name: alarms
    sql: |
      select order_id as alarm_id, order_customer_id % 700 as sensor_id,
        ['heat', 'power', 'smoke'][order_id % 3 + 1] as fault
      from orders where order_id % 10 = 0 order by 1
    hdfs: /data/plant/alarms
    format: orc
outputs:
  - hdfs: /user/learner/sensor_faults
    columns: [sensor_id int, fault]
    expected: select distinct sensor_id, fault from alarms
configuration:
  spark.master: yarn
  spark.executor.memory: 2g
  spark.executor.instances: 11
  spark.sql.shuffle.partitions: 33
workOut: [spark.executor.instances, spark.sql.shuffle.partitions]
hints:
  - Work out what YARN really grants for one executor, which is more than its heap. Then see what runs out first.
  - >-
    Take the application master from the share, divide the rest by the rounded container, and round down. Launch with
    `--num-executors` and `--conf spark.sql.shuffle.partitions=…`.
explanation: >-
  The share is 36,864 MiB and 18 cores, or 35,840 MiB and 17 cores after the application master. An executor asks for
  2048 + 384 = 2432 MiB and is granted 3072, so 11 fit, and memory runs out before the cores do. That makes 33
  partitions. The rounding wastes 640 MiB in each container, which a heap of 2688 MiB would have used.
