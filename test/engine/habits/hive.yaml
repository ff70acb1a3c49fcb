- name: Hive's compression settings and properties
  files:
    codecs.hql: |
      CREATE TABLE a STORED AS PARQUET AS SELECT 1 n;
      SET parquet.compression=GZIP;
      CREATE TABLE b (n int) PARTITIONED BY (p int) STORED AS PARQUET;
      INSERT INTO b PARTITION (p = 1) VALUES (1);
      CREATE TABLE c STORED AS PARQUET TBLPROPERTIES ('parquet.compression' = 'SNAPPY') AS SELECT 1 n;
      CREATE TABLE d STORED AS ORC TBLPROPERTIES ('orc.compression' = 'SNAPPY') AS SELECT 1 n;
      SET hive.exec.orc.default.compress=SNAPPY;
      INSERT OVERWRITE LOCAL DIRECTORY 'e' STORED AS ORC SELECT 1 n;
      SET avro.output.codec=snappy;
      CREATE TABLE f STORED AS AVRO AS SELECT 1 n;
      SET hive.exec.compress.output=true;
      INSERT OVERWRITE DIRECTORY 'g' STORED AS AVRO SELECT 1 n;
      SET mapreduce.output.fileoutputformat.compress.codec=org.apache.hadoop.io.compress.GzipCodec;
      SET mapred.output.compression.codec=org.apache.hadoop.io.compress.BZip2Codec;
      SET hive.default.fileformat=orc;
      INSERT OVERWRITE DIRECTORY 'h' SELECT 1;
      SET mapred.output.compression.type=BLOCK;
      INSERT OVERWRITE DIRECTORY 'i' ROW FORMAT DELIMITED FIELDS TERMINATED BY '|' STORED AS SEQUENCEFILE SELECT 1, 2;
      CREATE TABLE j AS SELECT 1 + 1;
      !hdfs dfs -find /apps/hive/warehouse/? h -name 'part-*' | sed 's/.*warehouse.//' && ls e;
      !hdfs dfs -cat /apps/hive/warehouse/f/* | grep -ac snappy || true;
      !hdfs dfs -cat g/* | grep -ac snappy;
      !hdfs dfs -cat i/* | grep -aoP '\x01\x01.org.apache.hadoop.io.compress.\K\w+Codec' && hdfs dfs -text i/*;
      SELECT _c0 FROM j;
      SET parquet.compress=SNAPPY;
      SET hive.exec.parallel=true;
      SET parquet.compression='GZIP';
  prints: |
    a/part-…-c000.parquet
    b/p=1/part-….gz.parquet
    c/part-….snappy.parquet
    d/part-….zlib.orc
    f/part-…
    j/part-….snappy.orc
    h/part-….bz2
    …part-….snappy.orc
    0
    1
    BZip2Codec
    …1|2
    2
  notices:
    - 'codecs.hql:6: The table property orc.compression has no effect. For this format it is orc.compress'
    - 'codecs.hql:10: These files are not compressed'
    - "codecs.hql:25: Setting parquet.compress has no effect. Hive's setting is parquet.compression"
    - 'codecs.hql:26: Setting hive.exec.parallel has no effect'
  error: { file: codecs.hql, line: 27, message: without quotes }

- name: Hive's reducers
  files:
    reducers.hql: |
      INSERT OVERWRITE DIRECTORY 'r/grouped' SELECT order_status, count(*) FROM retail.orders GROUP BY order_status;
      SET mapred.reduce.tasks=3;
      INSERT OVERWRITE DIRECTORY 'r/mapped' SELECT order_id, * FROM retail.orders UNION ALL SELECT 0, * FROM retail.orders;
      INSERT OVERWRITE DIRECTORY 'r/ordered' SELECT order_id FROM retail.orders ORDER BY order_id DESC;
      INSERT OVERWRITE DIRECTORY 'r/sorted' SELECT order_id FROM retail.orders SORT BY order_id;
      INSERT OVERWRITE DIRECTORY 'r/spread' SELECT order_id FROM retail.orders WHERE order_id <> 2 CLUSTER BY order_id;
      SET mapreduce.job.reduces=-1;
      CREATE TABLE buckets (id int) CLUSTERED BY (id) SORTED BY (id) INTO 2 BUCKETS LOCATION 'r/buckets';
      INSERT INTO buckets SELECT order_id FROM retail.orders;
      !hdfs dfs -count r/* | awk '{ print $2, $4 }';
      dfs -cat r/ordered/* r/spread/part-00001* r/buckets/*;
      SELECT sum(b.id) FROM buckets TABLESAMPLE (BUCKET 1 OUT OF 2) b;
  prints: |
    2 r/buckets
    1 r/grouped
    1 r/mapped
    1 r/ordered
    3 r/sorted
    3 r/spread
    4
    3
    2
    1
    1
    4
    2
    4
    1
    3
    6

- name: Hive's ALTER TABLE
  files:
    alter.hql: |
      CREATE TABLE t (a int, b string COMMENT 'kept', c string) ROW FORMAT DELIMITED FIELDS TERMINATED BY ',';
      LOAD DATA LOCAL INPATH 'rows.txt' INTO TABLE t;
      ALTER TABLE t CHANGE b `type` decimal(3, 1) FIRST;
      ALTER TABLE default.t CHANGE COLUMN a id string COMMENT 'a key' AFTER c CASCADE;
      DESCRIBE t;
      SELECT * FROM t;
      ALTER TABLE t REPLACE COLUMNS (x bigint, y varchar(5));
      ALTER TABLE t ADD COLUMNS (z string) CASCADE;
      ALTER TABLE t CLUSTERED BY (x) INTO 2 BUCKETS;
      SHOW CREATE TABLE t;
      ALTER TABLE t NOT CLUSTERED;
      TRUNCATE t;
      ALTER TABLE t SET FILEFORMAT ORC;
      INSERT INTO t VALUES (7, 'y', 'z');
      INSERT OVERWRITE TABLE t SELECT x + 1, y, z FROM t;
      ALTER TABLE t CHANGE y renamed string;
      SELECT x, renamed FROM t;
      ALTER TABLE t SET TBLPROPERTIES ('EXTERNAL' = 'TRUE');
      DROP TABLE t;
      CREATE TABLE t (x bigint) ROW FORMAT DELIMITED FIELDS TERMINATED BY ',' STORED AS ORC;
      SELECT count(*) FROM t;
      ALTER TABLE t CHANGE missing x int;
  attached:
    rows.txt: "1,2,three\n"
  prints: |
    type…decimal(3,1)…kept…
    c…string…
    id…string…a key…
    1.0	2	three
    CREATE TABLE default.t (…x BIGINT,…y VARCHAR(5),…z STRING)…INTO 2 BUCKETS…LazySimpleSerDe…
    8	y
    1
  notices:
    - 'alter.hql:20: This format has no delimiters'
  error: { file: alter.hql, line: 22, message: missing is not among the columns x }

- name: Hive's kinds of table, and its text properties
  files:
    tables.sh: |
      printf 'id,name\n1,-\n2,b\ntotal\n' | hdfs dfs -put - in.csv
      hdfs dfs -mkdir -p parts/p=1 parts/p=2 && hdfs dfs -cp in.csv parts/p=1 && hdfs dfs -cp in.csv parts/p=2
      hive <<'EOF'
      CREATE TABLE parts (id int, name string) PARTITIONED BY (p int)
        ROW FORMAT DELIMITED FIELDS TERMINATED BY ',' NULL DEFINED AS '-' LOCATION '/user/learner/parts'
        TBLPROPERTIES ('skip.header.line.count' = '1', 'skip.footer.line.count' = '1');
      MSCK REPAIR TABLE parts;
      CREATE TEMPORARY TABLE brief AS SELECT * FROM parts WHERE p = 2;
      INSERT OVERWRITE LOCAL DIRECTORY 'out' ROW FORMAT DELIMITED FIELDS TERMINATED BY ',' NULL DEFINED AS 'none'
        SELECT * FROM brief;
      SELECT count(*), count(name) FROM parts;
      CREATE EXTERNAL TABLE lines (line string) TBLPROPERTIES ('skip.header.line.count' = '3');
      LOAD DATA INPATH 'in.csv' INTO TABLE lines;
      SELECT * FROM lines;
      DROP TABLE parts;
      EOF
      cat out/*
      hdfs dfs -test -e parts || echo "a managed table took its files with it"
    spark.py: |
      print([(table.name, table.tableType) for table in spark.catalog.listTables()], spark.table("lines").count())
      spark.sql("SET parquet.compression=GZIP")
      spark.sql("CREATE TABLE packed STORED AS PARQUET AS SELECT 1 n")
      spark.sql("SET hive.merge.mapredfiles=true")
      hdfs dfs -ls -C /apps/hive/warehouse/packed
      spark.sql("ALTER TABLE packed CHANGE n m int")
  prints: |
    4	2
    total
    1,none,2
    2,b,2
    a managed table took its files with it
    [('lines', 'EXTERNAL')] 4
    …/part-….snappy.parquet
  notices:
    - 'spark.py:1: Spark reads the header and footer lines of lines as rows'
    - 'spark.py:3: Spark ignores the setting parquet.compression'
    - 'spark.py:4: Setting hive.merge.mapredfiles has no effect'
  error: { file: spark.py, line: 6, message: 'Hive takes it: use a .hql file' }

- name: the advice of Hive's errors about dynamic partitions works
  files:
    dynamic.sh: |
      hive -e 'CREATE TABLE t (n int) PARTITIONED BY (p int) STORED AS PARQUET'
      insert='INSERT INTO t PARTITION (p) SELECT 1, order_id FROM retail.orders; SELECT count(DISTINCT p) FROM t'
      free='SET hive.exec.dynamic.partition.mode=nonstrict'
      hive -e "$insert" 2>&1 | grep -o 'SET .*nonstrict'
      hive --hiveconf hive.exec.max.dynamic.partitions=3 -e "$free; $insert" 2>&1 | grep -o 'Raise .*' | tail -1
      hive -e "$free; SET hive.exec.max.dynamic.partitions=4; $insert"
  prints: |
    SET hive.exec.dynamic.partition.mode=nonstrict
    Raise hive.exec.max.dynamic.partitions with SET.
    4
