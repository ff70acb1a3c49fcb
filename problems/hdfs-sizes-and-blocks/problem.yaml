title: Sizes, blocks and partitions
difficulty: medium
area: configuration
topics: [hdfs, rdd, configuration]
minutes: 13
inputs:
  - name: corpus
    sql: select line from words.random_text where length(line) < 125
    local: /data/corpus.txt
    asFile: true
outputs:
  - local: /home/learner/corpus_facts.csv
    columns: [size_bytes long, block_count int]
    expected: select sum(strlen(line) + 1), ceil(sum(strlen(line) + 1) / 262144) from corpus
    pitfalls:
      - sql: select sum(strlen(line) + 1), 1 from corpus
        hint: One block means the usual block size of 128 MB. Set `dfs.blocksize` on the command that uploads the file.
      - sql: select 2 * sum(strlen(line) + 1), ceil(sum(strlen(line) + 1) / 262144) from corpus
        hint: This is the space that both replicas take, the second figure of `-du`. The file's length is the first.
  - hdfs: /user/learner/corpus_parts
    files: 18
    columns: [line]
    expected: select line from corpus
paths:
  - { hdfs: /user/learner/corpus.txt, replication: 2, blockSize: 262144 }
unseen:
  varied: false
  plants:
    - replace: corpus
      sql: |
        -- The size stays, as it may be looked up and typed in.
        select if(rowid > 2 and secret(rowid) < 0.5, array_to_string(list_reverse(split(line, ' ')), ' '), line) from corpus
hints:
  - >-
    Block size and replication belong to each file, and are set by the client that writes it. Spark makes at least one
    partition of an RDD for each block, and more if you ask.
  - >-
    `hdfs dfs -D dfs.blocksize=… -D dfs.replication=… -put` uploads. `hdfs dfs -stat %b` or `-du` gives the size, and
    `hdfs fsck` the blocks. The second argument of `sc.textFile` is the least number of partitions.
explanation: >-
  A file is cut into blocks of equal size and a shorter last one. Replication multiplies the disk space, but neither the
  length nor the block count. Input partitions are only ranges of bytes, so asking for more of them at the read costs
  nothing, while `repartition` shuffles every line. A block size cannot be changed afterwards; replication can, with
  `-setrep`.
