- name: hdfs dfs and hadoop fs
  files:
    run.sh: |
      hadoop fs -ls -h /public/retail_db/orders | awk 'NR > 1 { print $5, $8 }'
      hdfs dfs -du -s -h /public/retail_db/orders | awk '{ print $1 }'
      hdfs dfs -tail /public/retail_db/orders/part-00000 | tail -1
      mkdir -p work/in && cd work && echo one > in/a.txt && echo two | gzip > b.gz
      hdfs dfs -mkdir -p up/deep
      hdfs dfs -put in up/. && hadoop fs -copyFromLocal b.gz up/named.gz
      echo three | hdfs dfs -put - up/piped
      hdfs dfs -cp up/piped up/deep/. && hdfs dfs -mv up/piped hdfs://nn01.example.com:54310/user/learner/up/moved
      hdfs dfs -ls -R -C up
      hdfs dfs -cat 'up/in/*' up/moved && hdfs dfs -text up/named.gz
      hdfs dfs -get up/deep && hdfs dfs -copyToLocal up/moved in/. && hdfs dfs -getmerge up/in merged
      ls -A deep in | xargs && cat merged && ls -ltr >/dev/null && du -sh in | cut -f2
      printf 'a\nb\n' | while read -r name; do hdfs dfs -touchz "$name"; done; hdfs dfs -ls -C a b
      hdfs dfs -D dfs.blocksize=1048576 -put merged small && hdfs dfs -chmod 640 small && hdfs dfs -stat '%o %a' small
      hdfs dfs -rm -R up >/dev/null && hdfs dfs -ls -C .Trash/Current/user/learner
      hdfs dfs -test -e up; echo "test: $?"
      hdfs dfs -cat nothing 2>&1; echo "cat: $?"
      seq 500000 | hdfs dfs -put - long && hdfs dfs -cat long | head -1 && hdfs dfs -cat long | wc -l
      hadoop fsck /public/retail_db/orders -files -blocks | grep -oE 'len=[0-9]+|is HEALTHY'
  prints: |
    156 /public/retail_db/orders/part-00000
    156
    4,2014-01-01 00:00:00.0,8827,CLOSED
    up/deep
    up/deep/piped
    up/in
    up/in/a.txt
    up/moved
    up/named.gz
    one
    three
    two
    deep: piped in: a.txt moved
    one
    in
    a
    b
    1048576 640
    .Trash/Current/user/learner/up
    test: 1
    cat: `nothing': No such file or directory
    cat: 1
    1
    500000
    len=156
    is HEALTHY

- name: the cluster's settings
  files:
    run.sh: |
      cd /etc/hadoop/conf
      grep -A1 -hE 'fs.defaultFS|dfs.blocksize|dfs.replication|webapp.address' ./*-site.xml | sed -n 's/.*<value>\(.*\)<.*/\1/p'
      grep -oE '(Gzip|Default|Snappy)Codec' core-site.xml | xargs
      hdfs getconf -confKey fs.defaultFS
  prints: |
    hdfs://localhost:8020
    134217728
    1
    localhost:8088
    GzipCodec DefaultCodec SnappyCodec
    hdfs://localhost:8020

- name: commands from Python, any HDFS address, and output folders
  files:
    run.py: |
      import os, subprocess
      orders = sc.textFile("hdfs://quickstart.cloudera:8020/public/retail_db/orders").coalesce(1)
      orders.saveAsTextFile("hdfs://10.0.0.1:54310/user/learner/out", "org.apache.hadoop.io.compress.SnappyCodec")
      status = os.system("hdfs dfs -ls -C out")
      print(subprocess.check_output(["hadoop", "fs", "-text", "out/part*"]).count(b"\n"))
      spark.read.csv("hdfs://nameservice1/public/retail_db/orders").coalesce(1).write.csv("hdfs://nn:9000/user/learner/csv")
      hdfs dfs -ls -C csv
      print(spark.read.csv(["hdfs://other/user/learner/csv", "hdfs:///user/learner/csv", "out"]).count())
      orders.saveAsTextFile("out")
  prints: |
    out/_SUCCESS
    out/part-00000.snappy
    4
    csv/_SUCCESS
    csv/part-00000-…-c000.csv
    12
  error: { file: run.py, line: 9, message: already exists }
