title: Size up the cluster and launch a shell
difficulty: medium
area: configuration
topics: [configuration, hdfs]
minutes: 10
outputs:
  - hdfs: /user/learner/cluster_limits
    columns: [setting, value long]
    expected: |
      values
        ('yarn.nodemanager.resource.memory-mb', 24576),
        ('yarn.nodemanager.resource.cpu-vcores', 12),
        ('yarn.scheduler.maximum-allocation-mb', 4096),
        ('dfs.blocksize', 134217728)
configuration:
  spark.master: yarn
  spark.executor.instances: 3
  spark.executor.cores: 2
  spark.executor.memory: 2g
hints:
  - >-
    Run `cat /etc/hadoop/conf/yarn-site.xml /etc/hadoop/conf/hdfs-site.xml` to see the values. Executors are asked for
    when Spark starts, so their settings belong on the launch command.
  - >-
    In a shell script, start `pyspark` or `spark-shell` with `--master`, `--num-executors`, `--executor-cores` and
    `--executor-memory`, and give it your code in a here-document: `pyspark … <<'EOF'`.
explanation: >-
  The node's memory and cores bound all containers together, and the maximum allocation bounds each one. An executor's
  container is its heap plus an overhead of a tenth, 384 MB at least, so a heap as large as the maximum allocation is
  refused. The trap is `spark.conf.set` in a running shell: by then the executors have been sized.
