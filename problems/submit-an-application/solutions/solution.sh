#!/bin/bash
set -euo pipefail

mkdir -p ~/src/main/python
cat > ~/src/main/python/newest_items.py <<'EOF'
from pyspark import SparkConf, SparkContext

sc = SparkContext(conf=SparkConf().setAppName("newest-items"))

newest = sc.textFile("/public/retail_db/order_items").top(10, key=lambda line: int(line.split(",")[0]))
sc.parallelize(newest, 1).saveAsTextFile("/user/learner/newest_items")

sc.stop()
EOF

spark-submit --master yarn ~/src/main/python/newest_items.py
