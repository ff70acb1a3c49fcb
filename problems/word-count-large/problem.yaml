title: Count words in two ways
difficulty: medium
area: analysis
topics: [rdd, aggregation, strings, text]
minutes: 10
inputs: [words.random_text]
outputs:
  - hdfs: /user/learner/core/wordcount
    <<: &rows
      columns: [word, word_count long]
      expected: select word, count(*) from (select unnest(string_split(line, ' ')) as word from random_text) group by 1
  - hdfs: /user/learner/df/wordcount
    <<: *rows
hints:
  - >-
    Both versions turn each line into many rows, one for each word, and then count by word. Give Spark the directory,
    and it reads every file in it.
  - >-
    On the RDD use `flatMap` and `reduceByKey`. `spark.read.text` gives one column, `value`: use `explode(split(…))` on
    it, then `groupBy` and `count`.
explanation: >-
  `explode` is the DataFrame's `flatMap`. Both versions add up within each partition before the one shuffle, which
  `toDebugString` and `explain` will show. `groupByKey` gives the same counts, but sends every single word over the
  network first.
