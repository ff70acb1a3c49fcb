#!/bin/bash
set -euo pipefail

spark-shell --master yarn --queue nightly --executor-cores 3 --conf spark.executor.memoryOverhead=512m <<'EOF'
import org.apache.hadoop.io.compress.BZip2Codec

val rows = sc.sequenceFile[String, String]("/data/legacy/july_orders").values
val pending = rows.filter(_.split(",")(2) == "PENDING")
pending.saveAsTextFile("/user/learner/pending_orders", classOf[BZip2Codec])
EOF
