- name: spark-submit with options, arguments and a context built in code
  files:
    run.sh: |
      export SPARK_MAJOR_VERSION=2
      mkdir jobs && mv helper.py lookup.txt jobs && cd jobs
      spark2-submit --master yarn --deploy-mode cluster --name "My job" --conf spark.ui.port=12901 \
        --num-executors 6 --executor-memory=512M --executor-cores 2 --conf spark.executor.cores=9 \
        --packages com.databricks:spark-avro_2.10:2.0.1 --py-files helper.py --files lookup.txt \
        --jars /usr/share/java/mysql-connector-java.jar --driver-class-path /usr/share/java/mysql-connector-java.jar \
        ../job.py 2014 "two words" --master
  attached:
    helper.py: 'def double(n): return 2 * n'
    lookup.txt: looked up
    job.py: |
      import sys
      from pyspark import SparkConf, SparkContext, SparkFiles
      from pyspark.sql import SQLContext
      import helper
      sc = SparkContext(conf=SparkConf().setMaster("yarn-client"))
      sqlContext = SQLContext(sc)
      sqlContext.setConf("spark.sql.shuffle.partitions", "2")
      print(sys.argv[1:], sc.appName, sc.getConf().get("spark.executor.instances"))
      print(sqlContext.getConf("spark.sql.shuffle.partitions"))
      print(sc.parallelize([1, 2]).map(helper.double).collect(), open(SparkFiles.get("lookup.txt")).read())
      "a script does not print its bare expressions"
  prints: |
    ['2014', 'two words', '--master'] My job 6
    2
    [2, 4] looked up
  notices: ['job.py:6: Deprecated in 3.0.0. Use SparkSession']
  configuration:
    spark.executor.instances: '6'
    spark.executor.memory: 512M
    spark.executor.cores: '2'
    spark.submit.deployMode: cluster
    spark.ui.port: '12901'

- name: the three shells, under both names, sharing one metastore
  files:
    run.sh: |
      pyspark2 --master yarn --conf spark.ui.port=0 <<'EOF'
      sqlContext.sql("create table shared (id int)")
      sc.parallelize([1, 2]).sum()
      exit()
      EOF
      echo 'val start = 40' > start.scala
      spark2-shell --master yarn -i start.scala <<'EOF'
      sqlContext.sql(s"insert into shared values (${start + 2})").collect()
      println(spark.table("shared").count())
      :quit
      EOF
      echo 'select id + ${hivevar:step} from shared;' > next.sql
      spark2-sql -S --hivevar step=1 -f next.sql
      hive --database retail --hiveconf wanted=2 -e 'select order_status from orders where order_id = ${hiveconf:wanted}'
      spark-sql <<< 'select max(id) from shared;'
  prints: |
    …
    3
    …1
    43
    PENDING_PAYMENT
    42

- name: plain python3, and usage
  files:
    run.sh: |
      python job.py && echo 'print(input())' > plain.py && echo piped | python3 plain.py
      spark-submit 2>&1 | grep -cE -- '^  --(deploy-mode|class|name|repositories|exclude-packages) '
      pyspark --num-executor 2 2>/dev/null </dev/null || echo refused
      pyspark 2>/dev/null || echo "no code"
  attached:
    job.py: |
      import findspark
      findspark.init()
      from pyspark.sql import SparkSession
      spark = SparkSession.builder.master("yarn").appName("plain").enableHiveSupport().getOrCreate()
      spark.conf.set("spark.sql.shuffle.partitions", 2)
      print(spark.table("retail.orders").count(), spark.conf.get("spark.sql.shuffle.partitions"))
      spark.read.text("/public/retail_db/orders").registerTempTable("lines")
      print(spark.table("lines").map(lambda row: 1).sum())
      spark.stop()
  prints: |
    4 2
    4
    piped
    5
    refused
    no code
  notices:
    [use createOrReplaceTempView, df.map went with Spark 2.0, 'Unrecognized option: --num-executor', No code was given]

- name: a launch line above a pasted PySpark session
  files:
    session.py: |
      [me@gw01 ~]$ pyspark --master yarn \
      > --num-executors 1 --executor-memory 2G
      Python 2.7.5 (default, Apr  9 2019, 14:30:50)
      >>> orders = sc.textFile("/public/retail_db/orders")
      >>> for order in orders.take(1): print(order)
      ...
      1,2013-07-25 00:00:00.0,11599,CLOSED
      >>> orders.coalesce(1).saveAsTextFile("copy")
      >>> orders.first()[:6]
      u'1,2013'
      >>> exit()
      [me@gw01 ~]$ hdfs dfs -ls -C copy
      copy/_SUCCESS
  prints: |
    1,2013-07-25 00:00:00.0,11599,CLOSED
    '1,2013'
    copy/_SUCCESS
    copy/part-00000
  notices: ['lines 3, 7, 10, 13']
  configuration: { spark.master: yarn, spark.executor.instances: '1', spark.executor.memory: 2G }

- name: an error in a here-document has the script's line
  files:
    run.sh: |
      echo first
      pyspark <<'EOF'
      total = 1
      print total
      EOF
  prints: first
  error: { file: run.sh, line: 4, message: Python 2 }

- name: Sqoop and Flume
  files:
    run.sh: |
      flume-ng agent -n a1
      sqoop import --connect jdbc:mysql://ms/retail_db --table orders
  prints: ''
  notices: [Flume is not offered, Sqoop is not offered]
  error: { file: run.sh, line: null, message: 'Its last message: sqoop: Sqoop is not offered' }
