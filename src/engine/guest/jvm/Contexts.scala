package sparring

import org.apache.spark.api.java.JavaSparkContext
import org.apache.spark.sql.classic.SparkSession
import org.apache.spark.sql.hive.SparkInternals
import org.apache.spark.{SparkConf, SparkContext, SparkException, TaskContext}
import sparring.yarn.ScriptApplications

import scala.collection.mutable

/**
 * The JVM's one SparkContext. It is built when a program first asks for it, so the settings in the learner's
 * own builder count just as under `spark-submit`, and it is stopped when the last program using it ends.
 * In a live cluster, each `Application` has a view of the `SharedContext` instead.
 */
object Contexts {
  private val LocalMaster = """local(\[.+\])?""".r

  /** The settings of each context of this run, the newest last. */
  private val used = mutable.Buffer.empty[Map[String, String]]

  /** In a live cluster: each state that an application's settings have been in, the newest last. */
  private val seen = mutable.LinkedHashSet.empty[Map[String, String]]
  private val MostSeen = 200
  private var applications = 0
  @volatile private var ending = Option.empty[Background[Unit]]

  def application[T](program: Program)(work: => T): T = {
    awaitEnd()
    val settings = Map("spark.app.name" -> program.file) ++ program.conf
    val before = settings.keys.map(key => key -> sys.props.get(key)).toSeq
    sys.props ++= settings
    synchronized(applications += 1)
    try work
    finally {
      for ((key, value) <- before) value.fold[Unit](sys.props -= key)(sys.props(key) = _)
      ScriptApplications.leave()
      if (synchronized { applications -= 1; applications == 0 }) end()
    }
  }

  /** Whether another program that uses Spark is running too, so that the context is not this one's to stop. */
  def shared: Boolean = synchronized(applications > 1)

  def session(): SparkSession = {
    assertOnDriver()
    def default = SparkSession.getDefaultSession.filterNot(_.sparkContext.isStopped)
    Application.current.map(_.session()).orElse(default).getOrElse(SparkSession.builder().getOrCreate())
  }

  def assertOnDriver(): Unit = if (TaskContext.get() != null) {
    throw new SparkException("spark, sc and sqlContext live on the driver, so a transformation cannot use them.")
  }

  def forPython(conf: SparkConf): JavaSparkContext = {
    val own = Application.current.map(_.start(conf).sparkContext)
    def joined = SparkInternals.activeContext.filter(_ => shared).map { context =>
      ScriptApplications.submit(conf)
      context
    }
    new JavaSparkContext(own.orElse(joined).getOrElse(new SparkContext(conf)))
  }

  def configurations(): Seq[Map[String, String]] = {
    SparkInternals.activeContext.foreach(recordSession)
    Application.all.foreach(_.recordSettings())
    synchronized(used.toSeq ++ seen)
  }

  def record(settings: Map[String, String]): Unit = synchronized {
    seen -= settings
    seen += settings
    if (seen.size > MostSeen) seen -= seen.head
  }

  def cancelJobs(): Unit =
    try SparkInternals.activeContext.foreach(_.cancelAllJobs())
    catch { case _: IllegalStateException => } // It is being stopped, which cancels them too.

  def reset(): Unit = {
    synchronized { applications = 0 }
    awaitEnd()
    end()
    awaitEnd()
    synchronized(used.clear())
  }

  /** SparkContext's constructor calls this, and builds the context from the answer. */
  def starting(asked: SparkConf): SparkConf = {
    if (Application.isLive && !SharedContext.isStarting) {
      throw new SparkException("The cluster's programs share one SparkContext. Use sc, in pyspark or spark-shell.")
    }
    if (TaskContext.get() == null) {
      awaitEnd()
      SparkInternals.activeContext.foreach(stop)
    }
    val conf = withDefaults(asked.clone())
    if (!Application.isLive) {
      synchronized(used += conf.getAll.toMap)
      ScriptApplications.submit(conf)
    }
    if (!LocalMaster.matches(conf.get("spark.master"))) conf.setMaster("local[2]")
    Habits.configure(conf)
    conf
  }

  def withDefaults(conf: SparkConf): SparkConf = {
    for (key <- Seq("spark.master", "spark.app.name"); value <- sys.props.get(key)) conf.setIfMissing(key, value)
    for ((key, value) <- SparkDefaults.likeSpark24) conf.setIfMissing(key, value)
    conf
  }

  /** `SparkContext.stop` calls this, and goes on only if the answer is true. */
  def stopping(context: SparkContext): Boolean = {
    recordSession(context)
    ScriptApplications.leave()
    !(shared || Application.isLive) || forced.get
  }

  private val forced = ThreadLocal.withInitial[Boolean](() => false)

  def stop(context: SparkContext): Unit = {
    forced.set(true)
    try context.stop()
    finally forced.set(false)
    SparkSession.clearDefaultSession()
  }

  /** The result need not wait for the context to stop. */
  private def end(): Unit = SparkInternals.activeContext.foreach { context =>
    recordSession(context)
    ScriptApplications.finishAll()
    ending = Some(Background.start("stop context")(stop(context)))
  }

  private def awaitEnd(): Unit = ending.foreach(_.result())

  private def recordSession(context: SparkContext): Unit =
    for (session <- SparkSession.getDefaultSession if (session.sparkContext eq context) && !context.isStopped) {
      val changed = changesIn(session)
      synchronized(if (used.nonEmpty) used(used.size - 1) ++= changed)
    }

  /** What `spark.conf.set` and `SET` have changed. They accept `spark.executor.memory` too, but to no effect. */
  def changesIn(session: SparkSession): Map[String, String] =
    session.conf.getAll.filterNot(session.sparkContext.getConf.getAll.toSet).filter { case (key, _) =>
      session.conf.isModifiable(key) || !key.startsWith("spark.")
    }
}
