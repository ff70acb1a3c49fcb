<?xml version="1.0"?>
<!-- The settings of Hive's metastore. -->
<configuration>
  <property><name>hive.metastore.warehouse.dir</name><value>hdfs://localhost:8020/apps/hive/warehouse</value></property>
  <property><name>hive.metastore.schema.verification</name><value>false</value></property>
  <property><name>hive.metastore.schema.verification.record.version</name><value>false</value></property>
  <property><name>hive.exec.scratchdir</name><value>file:///var/lab/tmp/hive</value></property>
  <property><name>hive.stats.autogather</name><value>false</value></property>
  <!-- SET does not reach the metastore, so it must not apply limits of its own. The session applies the first. -->
  <property><name>hive.exec.max.dynamic.partitions</name><value>1000000</value></property>
  <property><name>hive.metastore.disallow.incompatible.col.type.changes</name><value>false</value></property>
  <property><name>fs.trash.interval</name><value>0</value></property>
</configuration>
