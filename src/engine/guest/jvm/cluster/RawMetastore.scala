package org.apache.spark.sql.hive

import org.apache.hadoop.hive.metastore.HiveMetaStore.HMSHandler
import org.apache.hadoop.hive.metastore.RawStore
import org.apache.spark.sql.hive.client.HiveClientImpl

/** The metastore's records themselves, under the lock that each of Spark's calls to it takes. */
object RawMetastore {
  def using[T](work: RawStore => T): T = {
    val client = sparring.Metastore.hiveClient.asInstanceOf[HiveClientImpl]
    client.withHiveState(work(HMSHandler.getMSForConf(client.conf)))
  }
}
