title: Launch a named job
difficulty: medium
area: configuration
topics: [configuration, aggregation, sequence, orc, compression]
minutes: 12
inputs:
  - name: flagged
    sql: |
      select order_id, order_customer_id, order_status from orders
      where order_status in ('SUSPECTED_FRAUD', 'PAYMENT_REVIEW') order by order_id
    hdfs: /data/legacy/flagged_orders
    format: sequence
outputs:
  - hdfs: /user/learner/repeat_suspects
    format: orc
    compression: lz4
    columns: [order_customer_id int, order_count long]
    expected: |
      select order_customer_id, count(*) from flagged
      where order_status = 'SUSPECTED_FRAUD' group by 1 having count(*) >= 2
    pitfalls:
      - sql: select order_customer_id, count(*) from flagged group by 1 having count(*) >= 2
        hint: Orders under payment review have been counted too. Keep only `SUSPECTED_FRAUD`.
configuration:
  spark.app.name: fraud-watch
  spark.driver.memory: 2g
  spark.executor.instances: 4
  spark.executor.memory: 768m
hints:
  - >-
    A name and memory are fixed when Spark starts, so they go on the launch command. A shell takes its code from a
    here-document: `pyspark … <<'EOF'`.
  - >-
    The flags are `--name`, `--driver-memory`, `--num-executors` and `--executor-memory`. `spark.read.csv` can parse the
    values that `sc.sequenceFile` gives.
explanation: >-
  Each of these flags is a short way to write `--conf` with the setting's name. The driver's memory is the size of a JVM
  that is already running by the time your first line does, so on a cluster only the launch command or the defaults file
  can set it.
