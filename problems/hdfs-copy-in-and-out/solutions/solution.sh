#!/bin/bash
set -euo pipefail

# The target does not exist yet, so it becomes the copy.
hdfs dfs -put /data/retail_db /user/learner/retail_db

# This target exists: without the /* the files would land in catalogue/categories.
hdfs dfs -cp '/user/learner/retail_db/categories/*' /user/learner/catalogue

hdfs dfs -get /public/retail_db/products /home/learner/products
hdfs dfs -rm -r /user/learner/old_export
