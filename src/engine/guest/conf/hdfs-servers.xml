<?xml version="1.0"?>
<!-- The NameNode's and the DataNode's settings. -->
<configuration>
  <property><name>fs.defaultFS</name><value>hdfs://localhost:8020</value></property>
  <property><name>dfs.namenode.name.dir</name><value>file:///var/lab/hdfs/name</value></property>
  <property><name>dfs.datanode.data.dir</name><value>file:///var/lab/hdfs/data</value></property>
  <property><name>dfs.datanode.hostname</name><value>localhost</value></property>
  <property><name>dfs.datanode.address</name><value>127.0.0.1:9866</value></property>
  <property><name>dfs.datanode.ipc.address</name><value>127.0.0.1:9867</value></property>
  <!-- One node with a small disk, which is never too busy or too full to be chosen. -->
  <property><name>dfs.namenode.redundancy.considerLoad</name><value>false</value></property>
  <property><name>dfs.namenode.resource.du.reserved</name><value>0</value></property>
  <property><name>dfs.namenode.safemode.threshold-pct</name><value>0</value></property>
  <property><name>dfs.namenode.fs-limits.min-block-size</name><value>0</value></property>
  <property><name>dfs.namenode.avoid.write.stale.datanode</name><value>false</value></property>
  <!-- Deleted blocks leave the disk within a second. -->
  <property><name>dfs.heartbeat.interval</name><value>1</value></property>
  <property><name>dfs.namenode.redundancy.interval.seconds</name><value>1</value></property>
  <property><name>dfs.block.invalidate.limit</name><value>100000</value></property>
  <!-- Nothing that a reset would have to look for. -->
  <property><name>dfs.namenode.xattrs.enabled</name><value>false</value></property>
  <property><name>dfs.storage.policy.enabled</name><value>false</value></property>
  <property><name>dfs.namenode.accesstime.precision</name><value>0</value></property>
  <!-- No upkeep, few threads and small tables. -->
  <property><name>dfs.datanode.scan.period.hours</name><value>-1</value></property>
  <property><name>dfs.datanode.directoryscan.interval</name><value>-1</value></property>
  <property><name>fs.getspaceused.classname</name><value>org.apache.hadoop.fs.DFCachingGetSpaceUsed</value></property>
  <property><name>fs.trash.interval</name><value>0</value></property>
  <property><name>dfs.disk.balancer.enabled</name><value>false</value></property>
  <property><name>dfs.namenode.enable.retrycache</name><value>false</value></property>
  <property><name>dfs.namenode.top.enabled</name><value>false</value></property>
  <property><name>dfs.namenode.edits.asynclogging</name><value>false</value></property>
  <property><name>dfs.namenode.handler.count</name><value>3</value></property>
  <property><name>dfs.datanode.handler.count</name><value>1</value></property>
  <property><name>hadoop.security.group.mapping</name><value>org.apache.hadoop.security.NullGroupsMapping</value></property>
</configuration>
