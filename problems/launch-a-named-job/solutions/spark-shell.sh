#!/bin/bash
set -euo pipefail

spark-shell --name fraud-watch --driver-memory 2g --num-executors 4 --executor-memory 768m <<'EOF'
val rows = sc.sequenceFile[String, String]("/data/legacy/flagged_orders").values.toDS()
val orders = spark.read.schema("order_id int, order_customer_id int, order_status string").csv(rows)

orders.where($"order_status" === "SUSPECTED_FRAUD").
  groupBy("order_customer_id").
  agg(count("*").as("order_count")).
  where($"order_count" >= 2).
  write.option("compression", "lz4").orc("/user/learner/repeat_suspects")
EOF
