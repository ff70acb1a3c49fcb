- name: Hive databases, tables and loading
  files:
    tables.hql: |
      CREATE DATABASE learner_txt;
      DROP TABLE never_made;
      USE learner_txt;
      CREATE TABLE orders (id int, day string, customer float, status varchar(45))
        ROW FORMAT DELIMITED FIELDS TERMINATED BY ',' STORED AS TEXTFILE;
      LOAD DATA LOCAL INPATH '/data/retail_db/orders' OVERWRITE INTO TABLE orders;
      dfs -cp /public/retail_db/orders moved;
      LOAD DATA INPATH 'hdfs://quickstart:8020/user/learner/moved' INTO TABLE orders;
      !hdfs dfs -test -e moved/part-00000 || echo "the source was moved";
      CREATE TABLE orders_orc (id string, customer int) STORED AS ORC;
      INSERT INTO orders_orc SELECT id, cast(customer as string) FROM orders WHERE id = 1;
      CREATE EXTERNAL TABLE by_status (id int) PARTITIONED BY (status string) STORED AS AVRO
        LOCATION 'hdfs://nn01:8020/user/learner/by_status';
      SET hive.exec.dynamic.partition.mode=nonstrict;
      INSERT OVERWRITE TABLE by_status PARTITION (status) SELECT id, status FROM orders;
      CREATE TABLE plain AS SELECT 'a;b' AS word; -- Hive's default storage; not Parquet
      dfs -cat /apps/hive/warehouse/learner_txt.db/plain/*;
      SET hivevar:wanted=2;
      SELECT id, status FROM orders WHERE id = ${hivevar:wanted} AND id = ${wanted} LIMIT 1;
      SHOW TABLES;
      DESCRIBE orders_orc;
      SHOW PARTITIONS by_status;
      SELECT count(*), sum(customer) FROM learner_txt.orders_orc;
      SELECT count(*) FROM by_status;
      SET hive.metastore.warehouse.dir;
      DESCRIBE FUNCTION lcase;
      SHOW FUNCTIONS LIKE 'ucase';
      INSERT OVERWRITE LOCAL DIRECTORY '/home/learner/out' ROW FORMAT DELIMITED FIELDS TERMINATED BY '|' SELECT 1, 2;
      !cat out/*;
      SET hive.exec.compress.output=true;
      SET mapred.output.compression.codec=org.apache.hadoop.io.compress.GzipCodec;
      INSERT OVERWRITE TABLE plain SELECT 'packed';
      dfs -ls -C /apps/hive/warehouse/learner_txt.db/plain;
      SET hive.cli.print.header=true;
      SELECT word FROM plain;
      quit;
      never run;
    read.py: |
      print(spark.sql("describe formatted learner_txt.orders_orc").where("col_name = 'InputFormat'").first()[1])
      spark.read.table("learner_txt.orders_orc").write.saveAsTable("copy")
      spark.table("learner_txt.orders_orc").write.insertInto("copy")
      print(spark.table("copy").count())
  prints: |
    the source was moved
    a;b
    2	PENDING_PAYMENT
    …by_status…orders…orders_orc…plain…
    id…string…
    customer…int…
    status=CLOSED
    status=COMPLETE
    status=PENDING_PAYMENT
    2	23198
    8
    hive.metastore.warehouse.dir	…/apps/hive/warehouse
    Function: lcase…
    ucase
    1|2
    /apps/hive/warehouse/learner_txt.db/plain/part-00000-….gz
    word
    packed
    org.apache.hadoop.hive.ql.io.orc.OrcInputFormat
    4

- name: queries and functions
  files:
    queries.sql: |
      CREATE TEMPORARY VIEW a AS SELECT * FROM VALUES (1, 'x'), (2, 'x'), (3, 'y') t(id, kind);
      CREATE TEMPORARY VIEW b AS SELECT * FROM VALUES (3), (4) t(id);
      SELECT (SELECT count(*) FROM a JOIN b ON a.id == b.id), (SELECT count(*) FROM a, b WHERE a.id = b.id),
        (SELECT count(*) FROM a LEFT JOIN b ON a.id = b.id), (SELECT count(*) FROM a RIGHT JOIN b ON a.id = b.id),
        (SELECT count(*) FROM a FULL JOIN b ON a.id = b.id), (SELECT count(*) FROM a LEFT ANTI JOIN b ON a.id = b.id),
        (SELECT count(*) FROM a l JOIN a r ON l.kind = r.kind);
      SELECT upper(kind) k, count(1), sum(id), avg(id), min(id), max(id) FROM a GROUP BY k HAVING count(1) > 1;
      SELECT kind, count(*) n FROM a GROUP BY kind GROUPING SETS ((kind), ()) ORDER BY n DESC LIMIT 1;
      SELECT * FROM a PIVOT (sum(id) FOR kind IN ('x', 'y'));
      SELECT count(*) FROM (SELECT id FROM a UNION SELECT id FROM b UNION ALL SELECT 9) ids;
      SELECT DISTINCT kind FROM a WHERE kind = "y" DISTRIBUTE BY kind SORT BY kind;
      SELECT substr("hello", 2, 2), substring("hello", -2), instr("hello", "l"), "ab" like "a%", "ab" rlike "^b", length("ab"),
        lower("A"), lcase("B"), upper("c"), ucase("d"), initcap("e f"), concat(trim(" g "), ltrim(" h"), rtrim("i ")),
        lpad(7, 2, 0), rpad("j", 2, "-"), index(split("k,l", ","), 1), concat_ws("|", "m", "n");
      SELECT to_date(d), date_add(d, 10), date_sub(d, 1), datediff(d, "2013-07-01"), date_format(d, "YYYYMM"), date_format(d, "DD"),
        year(d), quarter(d), month(d), day(d), dayofmonth(d), dayofyear(d), minute(d), months_between(d, "2013-05-25"),
        next_day(d, "MON"), trunc(d, "MM"), from_unixtime(to_unix_timestamp(d)), to_utc_timestamp(d, "GMT+2"),
        from_utc_timestamp(d, "GMT+2"), current_date = to_date(current_timestamp)
      FROM (SELECT order_date d FROM retail.orders WHERE order_id = 1) o;
      SELECT CASE WHEN 1 = 1 THEN "a" END, if(false, 1, 2), nvl(null, 3), coalesce(cast("null" AS int), cast("" AS int), 4), round(1.255, 2);
      SELECT sum(id) OVER w, avg(id) OVER w, rank() OVER w, dense_rank() OVER w, percent_rank() OVER w, row_number() OVER w,
        lead(id) OVER w, lag(id) OVER w, first_value(id) OVER w, last_value(id) OVER w
      FROM a WHERE kind = 'x' WINDOW w AS (PARTITION BY kind ORDER BY id) ORDER BY 1;
      SELECT row_number() OVER (PARTITION BY kind) FROM a;
  prints: |
    1	1	3	2	4	2	5
    X	2	3	1.5	1	2
    NULL	3
    3	3
    5
    y
    el	lo	3	true	false	2	a	b	C	D	E F	ghi	07	j-	l	m|n
    2013-07-25	2013-08-04	2013-07-24	24	201307	206	2013	3	7	25	25	206	0	2.0	2013-07-29	2013-07-01	2013-07-25 00:00:00	2013-07-24 22:00:00	2013-07-25 02:00:00	true
    a	2	3	4	1.26
    1	1.0	1	1	0.0	1	2	NULL	1	1
    3	1.5	2	2	1.0	2	NULL	1	1	2
  error: { file: queries.sql, line: 24, message: Add ORDER BY to the window }

- name: JDBC and the mysql client
  files:
    client.sh: |
      mysql -h ms.example.com -u retail_user -psecret <<'EOF'
      show databases;
      use retail_db;
      show tables;
      describe orders;
      select order_id from orders where order_status = "COMPLETE";
      EOF
      mysql -N retail_db -e 'select * from notes' | cat -A
    read.py: |
      orders = spark.read.format("jdbc").option("url", "jdbc:mysql://ms.example.com").option("dbtable", "retail_db.orders") \
          .option("user", "retail_user").option("password", "secret").load()
      print(orders.dtypes, orders.where("order_status like 'C%' and order_date < '2014-01-01'").count())
      parts = spark.read.jdbc("jdbc:mysql://ms.example.com:3306/retail_db?useSSL=false", "ORDERS", properties={
          "driver": "com.mysql.jdbc.Driver", "numPartitions": "2", "partitionColumn": "order_id", "lowerBound": "1", "upperBound": "5"})
      print(parts.rdd.glom().map(len).collect())
      query = '(select max(order_id) newest from orders where order_status = "CLOSED") o'
      print(spark.read.jdbc("jdbc:mysql://db/retail_db", query).first())
      print([tuple(row) for row in spark.read.jdbc("jdbc:mysql://db/retail_db", "notes").where("value != '\\\\\\''or value is null").collect()])
      print(spark.read.jdbc("jdbc:mysql://db/retail_db", "notes").dtypes[1])
      orders.write.jdbc("jdbc:mysql://db/retail_db", "copy")
  prints: |
    database
    retail_db
    tables
    notes
    orders
    field	type…
    order_id	INTEGER…
    order_status	CHARACTER VARYING…
    order_id
    3
     a, "b" ^I1.5$
    ^INULL$
    NULL^I2.0$
    [('order_id', 'int'), ('order_date', 'timestamp'), ('order_customer_id', 'int'), ('order_status', 'string')] 2
    [2, 2]
    Row(newest=4)
    [(' a, "b" ', 1.5), ('', None), (None, 2.0)]
    ('price', 'double')
  error: { file: read.py, line: 11, message: can only be read }
