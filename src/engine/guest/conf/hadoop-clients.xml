<?xml version="1.0"?>
<!-- Defaults for every Hadoop client in the lab. -->
<configuration>
  <property><name>fs.defaultFS</name><value>hdfs://localhost:8020</value></property>
  <!-- Closing a file waits for the DataNode's report, which takes a moment here and not the stock 400 ms. -->
  <property><name>dfs.client.block.write.locateFollowingBlock.initial.delay.ms</name><value>1</value></property>
  <property><name>dfs.client.block.write.locateFollowingBlock.retries</name><value>16</value></property>
  <property><name>dfs.client.block.write.replace-datanode-on-failure.policy</name><value>NEVER</value></property>
  <property><name>hadoop.tmp.dir</name><value>/var/lab/tmp</value></property>
</configuration>
