#!/bin/bash
set -euo pipefail

# 13 files over 4 / 2 = 2 cores, rounded up.
pyspark --master yarn --executor-cores 2 --num-executors 7 <<'EOF'
lines = sc.textFile("/data/web/access_logs")
lines.filter(lambda line: int(line.split(" ")[-1]) >= 500).saveAsTextFile("/user/learner/server_errors")
EOF
