# status: ok
touch ~/leftover /tmp/leftover /data/leftover /dev/shm/leftover
hdfs dfs -touchz /leftover
