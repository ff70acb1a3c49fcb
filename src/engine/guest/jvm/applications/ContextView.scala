package org.apache.spark

import java.io.File
import java.lang.reflect.{Field, Modifier}
import java.util.Properties
import java.util.concurrent.atomic.AtomicBoolean

import org.apache.hadoop.conf.Configuration
import org.apache.spark.api.python.PythonWorkerFactory
import org.apache.spark.deploy.SparkHadoopUtil
import org.apache.spark.rdd.RDD
import org.objenesis.ObjenesisStd

import scala.collection.concurrent.TrieMap
import scala.collection.mutable

/**
 * One application's `sc`. A JVM can hold only one SparkContext, so this is a copy of that one's fields: it has the same
 * scheduler and executor, but settings, a Hadoop configuration and job tags of its own. Its constructor never runs.
 */
final class ContextView private () extends SparkContext(null: SparkConf) {
  private var onStop: () => Unit = _
  private var usualClient: Seq[String] = _

  override def isLocal: Boolean = true

  /** What a context of its own would have had, since it decides how many files are written. */
  override def defaultParallelism: Int = conf.getInt("spark.default.parallelism",
    master match {
      case "local" => 1
      case s"local[$threads]" => threads.takeWhile(_.isDigit).toIntOption.getOrElse(ContextView.Cores)
      case _ => ContextView.Cores
    })

  /** Hadoop keeps one client of HDFS for all, which must neither ignore this one's block size nor take it on. */
  override def hadoopConfiguration: Configuration = {
    val own = super.hadoopConfiguration
    if (ContextView.ClientKeys.map(own.get) != usualClient) own.setBoolean("fs.hdfs.impl.disable.cache", true)
    own
  }

  override def getPersistentRDDs: collection.Map[Int, RDD[_]] = super.getPersistentRDDs.filter(_._2.context eq this)

  override def cancelAllJobs(): Unit = cancelTagged(applicationId)

  def cancelJobsOf(thread: Thread): Unit = cancelTagged(ContextView.tagOf(thread))

  override def stop(exitCode: Int): Unit = if (stopped.compareAndSet(false, true)) {
    onStop()
    cancelAllJobs()
    getPersistentRDDs.values.foreach(_.unpersist())
    stopPythonWorkers()
  }

  private def cancelTagged(tag: String): Unit = Option(dagScheduler).foreach(_.cancelJobsWithTag(tag, None, None))

  /** Spark keeps a daemon for each environment that workers are given, and an application's has its id. */
  private def stopPythonWorkers(): Unit = env.synchronized {
    val field = ContextView.opened(classOf[SparkEnv].getDeclaredField("pythonWorkers"))
    val daemons = field.get(env).asInstanceOf[mutable.Map[AnyRef, PythonWorkerFactory]]
    daemons.keys.filter(_.toString.contains(applicationId)).toSeq.flatMap(daemons.remove).foreach(_.stop())
  }
}

object ContextView {
  private val Cores = 2
  private val ClientKeys = Seq("dfs.blocksize", "dfs.replication", "fs.permissions.umask-mode")

  def apply(shared: SparkContext, id: String, settings: SparkConf)(onStop: () => Unit): ContextView = {
    val conf = shared.getConf.setAll(settings.getAll).set("spark.app.id", id)
    conf.validateSettings()
    val own = Map[String, AnyRef](
      "_conf" -> conf,
      "_hadoopConfiguration" -> SparkHadoopUtil.get.newConfiguration(conf),
      "_applicationId" -> id,
      "stopped" -> new AtomicBoolean,
      "localProperties" -> jobProperties(id),
      "addedFiles" -> TrieMap.empty,
      "addedArchives" -> TrieMap.empty,
      "addedJars" -> TrieMap.empty
    )
    val view = new ObjenesisStd(false).newInstance(classOf[ContextView])
    val fields = classOf[SparkContext].getDeclaredFields.filterNot(field => Modifier.isStatic(field.getModifiers))
    require(own.keySet.subsetOf(fields.map(_.getName).toSet), "SparkContext's fields have changed.")
    for (field <- fields.map(opened)) field.set(view, own.getOrElse(field.getName, field.get(shared)))
    view.onStop = onStop
    view.usualClient = ClientKeys.map(shared.hadoopConfiguration.get)

    def listed(keys: String*) = keys.flatMap(conf.get(_, "").split(",")).filter(_.nonEmpty)
    listed("spark.files").foreach(view.addFile)
    listed("spark.submit.pyFiles").filter(new File(_).isFile).foreach(file => view.addFile(s"file://$file"))
    listed("spark.archives").foreach(view.addArchive)
    view
  }

  private def tagOf(thread: Thread): String = s"thread-${thread.getId}"

  private def jobProperties(id: String) = new InheritableThreadLocal[Properties] {
    override def childValue(parent: Properties): Properties = parent.clone().asInstanceOf[Properties]

    override def initialValue(): Properties = {
      val properties = new Properties
      properties.put(sparring.Application.Variable, id)
      properties.put(SparkContext.SPARK_JOB_TAGS, s"$id,${tagOf(Thread.currentThread)}")
      properties.put(SparkContext.SPARK_JOB_INTERRUPT_ON_CANCEL, "true")
      properties
    }
  }

  private def opened(field: Field) = {
    field.setAccessible(true)
    field
  }
}
