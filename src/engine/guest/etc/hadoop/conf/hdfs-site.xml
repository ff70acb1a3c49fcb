<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property>
    <name>dfs.blocksize</name>
    <value>134217728</value>
  </property>
  <!-- There is one DataNode. -->
  <property>
    <name>dfs.replication</name>
    <value>1</value>
  </property>
</configuration>
