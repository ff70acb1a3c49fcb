#!/bin/bash
set -euo pipefail

cat > export_pending.py <<'EOF'
from pyspark import SparkContext

sc = SparkContext()
rows = sc.sequenceFile("/data/legacy/july_orders").values()
pending = rows.filter(lambda row: row.split(",")[2] == "PENDING")
pending.saveAsTextFile("/user/learner/pending_orders", "org.apache.hadoop.io.compress.BZip2Codec")
EOF

# Options come before the script. Anything after it is an argument for the script.
spark-submit --master yarn --queue nightly --executor-cores 3 --conf spark.executor.memoryOverhead=512m \
  export_pending.py
