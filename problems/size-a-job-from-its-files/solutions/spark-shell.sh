#!/bin/bash
set -euo pipefail

# 13 files over 4 / 2 = 2 cores, rounded up.
spark-shell --master yarn --executor-cores 2 --num-executors 7 <<'EOF'
val lines = sc.textFile("/data/web/access_logs")
lines.filter(_.split(" ").last.toInt >= 500).saveAsTextFile("/user/learner/server_errors")
EOF
