#!/bin/bash
set -euo pipefail

# 12 cores a node / 4 = 3 containers; 5 nodes * 3 - 1 = 14. A heap of 4g and its overhead would exceed 4096 MiB.
pyspark --master yarn --executor-cores 4 --executor-memory 3g --num-executors 14 <<'EOF'
spark.read.parquet("/data/depots/scans").groupBy("depot").count().write.csv("/user/learner/scans_per_depot")
EOF
