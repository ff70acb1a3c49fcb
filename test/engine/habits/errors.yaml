- name: Python, in a lambda of an attached module
  files:
    main.py: |
      import parsing
      """A string on its own is a comment."""
      1 + 1
      sc.parallelize(["x"]).map(lambda text: parsing.number(text)).collect()
  attached:
    parsing.py: |
      def number(text):
          return int(text)
  prints: '2'
  error: { file: parsing.py, line: 2, message: 'ValueError: invalid literal' }

- name: Python, in a query
  files:
    main.py: |
      frame = spark.range(1)
      frame.select("nothing")
    never.py: print("a later file does not run")
  prints: ''
  error: { file: main.py, line: 2, message: '`nothing` cannot be resolved' }

- name: Python 2, before anything runs
  files:
    main.py: |
      print("first")
      sc.parallelize([(1, 2)]).map(lambda (key, value): key)
  prints: ''
  error: { file: main.py, line: 2, message: A lambda cannot unpack a tuple }

- name: Scala that does not compile
  files:
    main.scala: |
      val pairs = spark.range(1).map(id => (1, 2))

      pairs
        .reduceByKey(_ + _)
  prints: ''
  error: { file: main.scala, line: 4, message: Write df.rdd.map }

- name: Scala, in a task
  files:
    main.scala: |
      val words = sc.parallelize(Seq("x"))
      val numbers = words.map { word =>
        word.toInt
      }
      numbers.count()
  prints: ''
  error: { file: main.scala, line: 3, message: 'NumberFormatException: For input string: "x"' }

- name: Scala with curly quotes
  files:
    main.scala: |
      val fine = "“quoted”"
      sc.textFile(“/public”)
  prints: ''
  error: { file: main.scala, line: 2, message: curly quote }

- name: SQL, on a later line of a statement
  files:
    main.sql: |
      -- It's a comment; with a semicolon.
      SELECT 'a;b' /* ; */;
      hdfs dfs -rm -r "not; there"
      SELECT id,
        nothing
      FROM range(1);
  prints: a;b
  error: { file: main.sql, line: 5, message: '`nothing` cannot be resolved' }

- name: shell, where only the last command counts
  files:
    first.sh: |
      hdfs dfs -rm -r nothing
      echo went on
    second.sh: |
      echo again
      hfds dfs -ls
  prints: |
    went on
    again
  error: { file: second.sh, line: 2, message: 'hfds: command not found' }

- name: a submitted script
  files:
    run.sh: cd /tmp && spark-submit ~/job.py
  attached:
    job.py: |
      import sys
      xrange(3)
  prints: ''
  error: { file: job.py, line: 2, message: Write range for xrange }

- name: exit codes
  files:
    done.scala: |
      println("scala")
      System.exit(0)
      println("never")
    done.py: |
      print("python")
      exit()
      print("never")
    failed.scala: sys.exit(3)
  prints: |
    scala
    python
  error: { file: failed.scala, line: null, message: exit code 3 }

- name: a local file, looked for in HDFS
  files:
    main.py: |
      open("colours.csv", "w").close()
      spark.read.csv("colours.csv")
  prints: ''
  error: { file: main.py, line: 2, message: 'on the local disk, not in HDFS. Write file:///home/learner/colours.csv,' }

- name: local files by a pattern, looked for in HDFS
  files:
    main.scala: sc.textFile("/data/retail_db/orders/part-*").count
  prints: ''
  error: { file: main.scala, line: 1, message: '/data/retail_db/orders/part-* is on the local disk' }

- name: a file in HDFS, opened by Python
  files:
    main.py: open("/public/retail_db/orders/part-00000")
  prints: ''
  error: { file: main.py, line: 1, message: /public/retail_db/orders/part-00000 is in HDFS }

- name: a folder in HDFS, read with file://
  files:
    main.sql: SELECT * FROM csv.`file:///public/retail_db/orders`
  prints: ''
  error: { file: main.sql, line: 1, message: /public/retail_db/orders is in HDFS }

- name: commands on the wrong disk
  files:
    run.sh: |
      hdfs dfs -rm -r /data/retail_db
      hdfs dfs -ls /data/retail_db
      hdfs dfs -put /public/retail_db copy
      ls /public/retail_db
  prints: ''
  notices: ['run.sh:2: /data/retail_db is on the local disk', 'run.sh:3: /public/retail_db is in HDFS']
  error: { file: run.sh, line: null, message: /public/retail_db is in HDFS }
