package org.apache.spark.sql.hive

import org.apache.hadoop.conf.Configuration
import org.apache.spark.sql.{Dataset, classic}
import org.apache.spark.sql.catalyst.catalog.ExternalCatalog
import org.apache.spark.sql.classic.SparkSession
import org.apache.spark.util.Utils
import org.apache.spark.{SparkConf, SparkContext, TaskContext}

/** What the lab needs of Spark's package-private parts. */
object SparkInternals {
  def activeContext: Option[SparkContext] = SparkContext.getActive

  def taskProperties: java.util.Properties = TaskContext.get().getLocalProperties

  /** With a cache and global views of its own, unlike `SparkSession.newSession`. */
  def newSession(context: SparkContext): SparkSession = new SparkSession(context)

  /** What stopping its context would have freed. */
  def release(session: SparkSession): Unit = {
    session.streams.active.foreach(_.stop())
    session.sharedState.statusStore.listener.foreach(session.sparkContext.removeSparkListener)
  }

  def newHiveClient(conf: SparkConf, hadoop: Configuration): AnyRef = HiveUtils.newClientForMetadata(conf, hadoop)

  def newHiveCatalog(conf: SparkConf, hadoop: Configuration): ExternalCatalog = new HiveExternalCatalog(conf, hadoop)

  /** The names of the columns, then up to one row more than asked for, as `show` words them. */
  def shownRows(frame: Dataset[_], rows: Int, width: Int): Seq[Seq[String]] =
    frame.asInstanceOf[classic.Dataset[_]].getRows(rows, width)

  def setLogLevel(level: org.apache.logging.log4j.Level): Unit = Utils.setLogLevel(level)
}
