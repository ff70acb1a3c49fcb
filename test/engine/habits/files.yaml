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

- name: avro-tools and parquet-tools
  files:
    write.py: |
      frame = spark.sql("select * from values (1, 'é', 2.50, array(7)), (2, null, 1.00, null) as t(n, s, d, a)").coalesce(1)
      frame.select("n", "s").write.format("avro").save("avro")
      frame.write.option("compression", "gzip").parquet("parquet")
    run.sh: |
      hdfs dfs -get 'avro/part-*' one.avro && hdfs dfs -get 'parquet/part-*' one.parquet
      avro-tools getschema one.avro | grep -c '"name" : "[ns]"'
      avro-tools getmeta hdfs://quickstart.cloudera/user/learner/avro/part-* | grep codec
      java -jar /usr/lib/avro/avro-tools-1.8.2.jar tojson one.avro
      avro-tools cat --offset 1 one.avro - | avro-tools tojson --head 1 -
      hadoop jar avro-tools.jar count avro
      parquet-tools schema one.parquet | grep ' s '
      parquet-tools meta hdfs:///user/learner/parquet | grep -oE 'RC:2|^n: +INT32 GZIP' | xargs
      parquet-tools head -n 1 one.parquet
      hadoop jar parquet-tools-1.9.0.jar cat --json parquet | tail -1
      parquet-tools rowcount parquet
      parquet-tools schema one.avro || avro-tools count one.parquet || avro-tools tojson nothing || echo refused
  prints: |
    2
    avro.codec	snappy
    {"n":1,"s":{"string":"é"}}
    {"n":2,"s":null}
    {"n":2,"s":null}
    2
      optional binary s (STRING);
    RC:2 n: INT32 GZIP
    n = 1
    s = é
    d = 2.50
    a:
    .list:
    ..element = 7

    {"n":2,"d":1.00}
    Total RowCount: 2
    refused
  notices:
    - 'run.sh:11: parquet is in HDFS'
    - 'run.sh:12: parquet-tools: /home/learner/one.avro is not a Parquet file'
    - 'run.sh:12: avro-tools: /home/learner/one.parquet is not an Avro data file'
    - 'run.sh:12: avro-tools: nothing: no such file'

- name: homes under other names, and the MySQL jar
  files:
    run.sh: |
      sudo mkdir -p /home/cloudera/in && echo 1 > /home/cloudera/in/a && chmod 0 /home/cloudera/in && touch /home/file
      sudo -u hdfs hdfs dfs -mkdir /user/cloudera && hdfs dfs -chown cloudera /user/cloudera && hdfs dfs -ls -C /user
      ls /home | xargs
      ls -L /usr/share/java/mysql-connector-java.jar /var/lib/sqoop/mysql* | wc -l
      chmod 500 /home
  prints: |
    /user/cloudera
    /user/learner
    cloudera file learner
    2

- name: editors, pagers and closed pipes, in a lab with no homes left over
  files:
    run.sh: |
      ls /home && echo text > a
      vi a; nano new
      less -N a; echo piped | more; man ls
      hive -e "!seq 100000; dfs -touchz done;" | head -1
      hdfs dfs -ls -C done
      { hdfs fsck /public; echo next; } | tail -1
  prints: |
    learner
    text
    text
    piped
    1
    done
    next
  notices: ['run.sh:2: There is no terminal, so vi', 'run.sh:2: There is no terminal', 'run.sh:3: There is no manual']

- name: data that differs from a course's at the same path
  files:
    run.py: |
      # /public/crime/csv
      crimes = "/public/crime/csv/crime_data.csv"
      words = "/public/randomtextwriter"
  prints: ''
  notices:
    - "run.py:2: The lab's /public/crime/csv has 13 columns"
    - "run.py:3: The lab's /public/randomtextwriter holds plain text"
