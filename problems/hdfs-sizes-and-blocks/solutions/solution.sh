#!/bin/bash
set -euo pipefail

corpus=/user/learner/corpus.txt

# The -D options come before the command.
hdfs dfs -D dfs.blocksize=262144 -D dfs.replication=2 -put /data/corpus.txt "$corpus"

size=$(hdfs dfs -stat %b "$corpus")
blocks=$(hdfs fsck "$corpus" | awk '/Total blocks/ { print $4 }')
echo "$size,$blocks" > /home/learner/corpus_facts.csv

pyspark <<'EOF'
sc.textFile("/user/learner/corpus.txt", minPartitions=18).saveAsTextFile("/user/learner/corpus_parts")
EOF
