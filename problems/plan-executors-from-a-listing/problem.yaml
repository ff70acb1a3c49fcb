title: Plan executors from a listing of files
difficulty: medium
area: configuration
topics: [configuration, sizing, hdfs, aggregation]
minutes: 13
inputs:
  - name: listing
    sql: |
      select 'job_' || order_customer_id % 2000 as job,
        'day_' || order_id || ['.csv', '.csv.gz', '.csv.bz2', '.gz.txt', '.csv'][order_id % 5 + 1] as file_name,
        (order_id % 11 + 1)::bigint * 134217728 + [0, 1, -40000000][order_id % 3 + 1] as bytes
      from orders where order_id % 7 = 0 order by order_id
    hdfs: /data/operations/listing
    format: parquet
outputs:
  - hdfs: /user/learner/executor_plan
    header: true
    columns: [job, tasks long, executors long]
    expected: |
      select job, tasks, least(ceil(tasks / 4), 6)
      from (select job, sum(if(file_name like '%.gz', 1, ceil(bytes / 134217728))) as tasks from listing group by job)
    pitfalls:
      - sql: |
          select job, tasks, least(ceil(tasks / 4), 6)
          from (
            select job, sum(if(file_name like '%.gz', 1, bytes // 134217728 + 1)) as tasks
            from listing group by job
          )
        hint: A file that fills its last block exactly has one task too many. Use `ceil`, and do not add 1.
      - sql: |
          select job, tasks, ceil(tasks / 4)
          from (
            select job, sum(if(file_name like '%.gz', 1, ceil(bytes / 134217728))) as tasks
            from listing group by job
          )
        hint: The large jobs ask for more executors than two nodes can hold.
hints:
  - >-
    You need `dfs.blocksize` from `hdfs-site.xml`, and from `yarn-site.xml` the cores of a node and the most that one
    container may have.
  - Round up for each file with `ceil`, sum by job, round up again for the executors, and cap them with `least`.
explanation: >-
  A block is 128 MiB, an executor has 4 cores, and two nodes of 12 cores hold 6 executors. Blocks are never shared
  between files, so round up before the sum. Executors beyond the number of tasks would sit idle, which is why one large
  gzipped file is slow on any cluster.
