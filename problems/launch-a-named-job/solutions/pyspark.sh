#!/bin/bash
set -euo pipefail

pyspark --name fraud-watch --driver-memory 2g --num-executors 4 --executor-memory 768m <<'EOF'
rows = sc.sequenceFile("/data/legacy/flagged_orders").values()
orders = spark.read.csv(rows, schema="order_id int, order_customer_id int, order_status string")

(
    orders.where("order_status = 'SUSPECTED_FRAUD'")
    .groupBy("order_customer_id")
    .count()
    .withColumnRenamed("count", "order_count")
    .where("order_count >= 2")
    .write.orc("/user/learner/repeat_suspects", compression="lz4")
)
EOF
