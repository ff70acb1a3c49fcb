#!/bin/bash
set -euo pipefail

# Three executors of two cores take half of the cores, and 2g with its overhead fits in one container.
pyspark --master yarn --num-executors 3 --executor-cores 2 --executor-memory 2g <<'EOF'
from xml.etree import ElementTree

settings = {
    entry.findtext("name"): entry.findtext("value")
    for file in ("yarn-site.xml", "hdfs-site.xml")
    for entry in ElementTree.parse(f"/etc/hadoop/conf/{file}").iter("property")
}
wanted = [
    "yarn.nodemanager.resource.memory-mb",
    "yarn.nodemanager.resource.cpu-vcores",
    "yarn.scheduler.maximum-allocation-mb",
    "dfs.blocksize",
]
sc.parallelize([f"{name},{settings[name]}" for name in wanted], 1).saveAsTextFile("/user/learner/cluster_limits")
EOF
