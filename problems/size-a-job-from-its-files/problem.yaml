title: Size a job from its files
difficulty: medium
area: configuration
topics: [configuration, sizing, inspection, hdfs, filtering]
minutes: 11
inputs:
  - name: requests
    sql: |
      select concat_ws(' ', order_date[:10], 'GET', '/orders/' || order_id, order_customer_id % 900,
        [200, 200, 200, 304, 404, 499, 500, 200, 503, 200, 200][order_id % 11 + 1]) as line
      from orders where order_id % 10 = 0 order by order_id
    hdfs: /data/web/access_logs
    compression: gzip
    files: 13
    described: false
outputs:
  - hdfs: /user/learner/server_errors
    columns: [line]
    expected: from requests where split(line, ' ')[-1]::int >= 500
configuration:
  spark.master: yarn
  spark.executor.cores: 2
  spark.executor.instances: 7
workOut: [spark.executor.cores, spark.executor.instances]
hints:
  - Count the files with `hdfs dfs -ls` or `-count`, and look at a few lines with `hdfs dfs -text`.
  - Find `yarn.scheduler.maximum-allocation-vcores`. Divide the tasks by an executor's cores, and round up.
explanation: >-
  There are 13 files and a container may have 4 cores, so an executor has 2 and it takes 7 of them. With 6, one task
  would wait for a second wave. `sc.textFile` gives each gzipped file a partition however large it is; the DataFrame
  reader may pack several small ones into one.
