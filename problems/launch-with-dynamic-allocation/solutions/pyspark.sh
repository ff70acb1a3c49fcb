#!/bin/bash
set -euo pipefail

pyspark \
  --conf spark.dynamicAllocation.enabled=true \
  --conf spark.dynamicAllocation.maxExecutors=6 \
  --conf spark.shuffle.service.enabled=true \
  --conf spark.serializer=org.apache.spark.serializer.KryoSerializer <<'EOF'
from operator import add

picks = sc.sequenceFile("/data/legacy/picks").values().map(lambda row: row.split(","))
units = picks.map(lambda pick: (int(pick[1]), int(pick[2]))).reduceByKey(add)
units.saveAsSequenceFile("/user/learner/units_picked", "org.apache.hadoop.io.compress.SnappyCodec")
EOF
