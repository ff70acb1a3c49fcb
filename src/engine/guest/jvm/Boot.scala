package sparring

import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.hdfs.HdfsConfiguration
import org.apache.spark.sql.internal.SQLConf

/** Starts side by side what the first run is known to need. Everything else starts when it is first used. */
object Boot {
  private val Parts = Map[String, () => Any](
    "python" -> (() => Zygote.start()),
    "scala" -> (() => ScalaCompiler.preload()),
    "hive" -> (() => { sqlSettings; Metastore.client() })
  )

  /** Spark's settings objects refer to each other, and two threads initialising them at once would deadlock. */
  private lazy val sqlSettings = new SQLConf()

  private var pending = Seq.empty[Background[_]]

  def begin(): Unit = {
    loadSettings()
    JvmState.remember()
    Hdfs.start()
    pending = Seq(Background.start("boot spark")(exerciseSpark()))
    Gateway.restart()
    Habits.start()
  }

  def preload(parts: Seq[String]): Unit = pending ++= parts.map(name => Background.start(s"boot $name")(Parts(name)()))

  /** Start-up is not the learner's time, so a run waits for this first. */
  def finish(): Unit = {
    pending.foreach(_.result())
    if (pending.nonEmpty) JvmState.rememberThreads()
    pending = Nil
  }

  /** Spark's go in system properties, as under `spark-submit`, so that every `new SparkConf` has them. */
  private def loadSettings(): Unit = {
    sys.props ++= SparkDefaults.all
    HdfsConfiguration.init()
    Configuration.addDefaultResource("hadoop-clients.xml")
  }

  /** Loads the parser, the planner and the scheduler on the core that HDFS leaves free. */
  private def exerciseSpark(): Unit = {
    sqlSettings
    Contexts.session().sql("SELECT id % 2, sum(id) FROM range(4) GROUP BY 1").collect()
    Contexts.reset()
  }
}
