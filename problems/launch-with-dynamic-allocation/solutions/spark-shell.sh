#!/bin/bash
set -euo pipefail

spark-shell \
  --conf spark.dynamicAllocation.enabled=true \
  --conf spark.dynamicAllocation.maxExecutors=6 \
  --conf spark.shuffle.service.enabled=true \
  --conf spark.serializer=org.apache.spark.serializer.KryoSerializer <<'EOF'
import org.apache.hadoop.io.compress.SnappyCodec

val picks = sc.sequenceFile[String, String]("/data/legacy/picks").values.map(_.split(","))
val units = picks.map(pick => (pick(1).toInt, pick(2).toLong)).reduceByKey(_ + _)
units.saveAsSequenceFile("/user/learner/units_picked", Some(classOf[SnappyCodec]))
EOF
