title: Merge two member lists
difficulty: hard
area: transform
topics: [rdd, sets, sorting, sequence, compression]
minutes: 15
inputs:
  - name: golf_club
    sql: select customer_id, customer_city, customer_state from customers where customer_id % 4 = 0 order by 2, 1
    hdfs: /data/clubs/golf
    format: sequence
    compression: snappy
    delimiter: "|"
  - name: running_club
    sql: select customer_id, customer_state, customer_city from customers where customer_id % 6 = 0 order by 2, 1
    hdfs: /data/clubs/running
    format: sequence
    compression: bzip2
    delimiter: "\t"
outputs:
  - hdfs: /user/learner/members
    format: sequence
    compression: gzip
    files: 1
    columns: [customer_id int, customer_city, customer_state]
    orderBy: [customer_id]
    expected: from golf_club union by name from running_club
    pitfalls:
      - sql: from golf_club union all by name from running_club
        hint: Members of both clubs appear twice. In Spark `union` keeps duplicates, so follow it with `distinct`.
      - sql: from golf_club union from running_club
        hint: The running club's records have the state before the city. Bring both lists to one layout first.
hints:
  - >-
    Bring both lists to the same shape, with a numeric id as the key. Only then can equal records be recognised, and
    sorted.
  - >-
    Split the values, `union`, `distinct`, and `sortByKey` into one partition. Pass
    `org.apache.hadoop.io.compress.GzipCodec` to `saveAsSequenceFile`.
explanation: >-
  The keys are read as text, in which 100 sorts before 12, so convert them. An RDD's `union` is SQL's `UNION ALL`. In
  Scala, `split("|")` takes a regular expression that matches between all characters; `split('|')` takes the pipe
  literally.
