#!/bin/bash
set -euo pipefail

# 2048 + 384 MiB rounds up to 3072, and (3 * 24576 / 2 - 1024) / 3072 is 11 and a bit.
spark-shell --master yarn --executor-memory 2g --num-executors 11 --conf spark.sql.shuffle.partitions=33 <<'EOF'
val alarms = spark.read.orc("/data/plant/alarms")
alarms.select("sensor_id", "fault").distinct().write.csv("/user/learner/sensor_faults")
EOF
