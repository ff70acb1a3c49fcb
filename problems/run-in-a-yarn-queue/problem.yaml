title: Run in a YARN queue
difficulty: easy
area: configuration
topics: [configuration, rdd, filtering, sequence, text, compression]
minutes: 8
inputs:
  - name: july_orders
    sql: select order_id, order_customer_id, order_status from orders where order_date like '2014-07%' order by order_id
    hdfs: /data/legacy/july_orders
    format: sequence
    compression: lz4
outputs:
  - hdfs: /user/learner/pending_orders
    compression: bzip2
    columns: [order_id int, order_customer_id int, order_status]
    expected: from july_orders where order_status = 'PENDING'
    pitfalls:
      - sql: from july_orders where order_status like 'PENDING%'
        hint: Searching the line for PENDING also finds PENDING_PAYMENT. Compare the whole field.
configuration:
  spark.master: yarn
  spark.yarn.queue: nightly
  spark.executor.cores: 3
  spark.executor.memoryOverhead: 512m
hints:
  - >-
    The queue is chosen when Spark starts, so it goes on the launch command. A setting with no flag of its own goes
    through `--conf`.
  - >-
    Use `--master`, `--queue`, `--executor-cores` and `--conf name=value`. Filter the values of `sc.sequenceFile`, and
    pass `org.apache.hadoop.io.compress.BZip2Codec` to `saveAsTextFile`.
explanation: >-
  YARN shares a cluster out among queues, and the overhead is the memory that a container gets beyond the executor's
  heap. With `spark-submit`, options must stand before the script: whatever follows its name is handed to the script as
  an argument, and Spark never sees it.
