package sparring

import java.nio.charset.StandardCharsets.UTF_8
import java.util.concurrent.{ConcurrentHashMap, ForkJoinWorkerThread}
import java.util.concurrent.atomic.AtomicInteger

import org.apache.spark.sql.classic.SparkSession
import org.apache.spark.sql.hive.SparkInternals
import org.apache.spark.{ContextView, SparkConf}
import sparring.yarn.ResourceManager

import scala.collection.concurrent.TrieMap

/**
 * One shell, kernel or `spark-submit` in a live cluster, where several run at once. Each has its own output, settings,
 * views, cache and jobs. As in a run, its context is built when it is first asked for.
 */
final class Application private (val id: String, val program: Program, @volatile var streams: Streams)
    extends AutoCloseable {
  import Application._

  val classes = new LearnerClasses(isLive = true)

  /** For the processes that work for it. */
  val env: Map[String, String] = program.env + (Variable -> id)

  private val launchSettings = Map("spark.app.name" -> program.file) ++ program.conf
  private val noticed = ConcurrentHashMap.newKeySet[String]()
  @volatile private var isOpen = true
  @volatile private var running = Option.empty[Running]
  @volatile private var pythonMain = Option.empty[Thread]

  /** Closed with it, while its session is still there. */
  @volatile var dependants = List.empty[AutoCloseable]

  /** This thread, and those that it starts, work for the application from now on. */
  def enter(): Unit = {
    ofThread.set(this)
    running.map(_.session).foreach(SparkSession.setActiveSession)
  }

  /** Py4J gives each Python thread one of ours. After Ctrl-C it drops the connection, and leaves that one at work. */
  private def servePython(isMain: Boolean): Unit = {
    enter()
    if (isMain) {
      pythonMain.foreach(dropped => Background.start("abandon")(abandon(dropped)))
      pythonMain = Some(Thread.currentThread)
    }
  }

  /** `spark-submit` would have put these in the system properties, where every new `SparkConf` finds them. */
  def withLaunchSettings(conf: SparkConf): SparkConf = conf.setAll(launchSettings)

  /** A shell has been started with its options even if nothing is ever typed. One that YARN refuses is closed. */
  def recordLaunch(): Unit = {
    try submit(launchSettings)
    catch { case refusal: Exception => close(); throw refusal }
    Contexts.record(SparkDefaults.all ++ launchSettings)
  }

  def hasSession: Boolean = running.nonEmpty

  def session(): SparkSession = synchronized(running.fold(start(withLaunchSettings(new SparkConf)))(_.session))

  /** Takes the place of the context that it had. */
  def start(asked: SparkConf): SparkSession = synchronized {
    running.foreach(_.context.stop())
    require(isOpen, "This application has ended.")
    val conf = Contexts.withDefaults(asked.clone().setAll(launchSettings.filterNot(pair => asked.contains(pair._1))))
    val settings = conf.getAll.toMap
    submit(settings)
    Habits.configure(conf)
    val context = ContextView(SharedContext.get(), id, conf)(() => stopping())
    running = Some(Running(context, SparkInternals.newSession(context), settings))
    SparkSession.setActiveSession(running.get.session)
    recordSettings()
    running.get.session
  }

  /** Spark remembers a table's columns and files, which another shell may have changed since the last input. */
  def beforeInput(): Unit = {
    recordSettings()
    running.foreach(_.session.sessionState.catalog.invalidateAllCachedTables())
  }

  def recordSettings(): Unit = running.foreach(now => Contexts.record(now.settings ++ Contexts.changesIn(now.session)))

  def notice(message: String): Unit = if (noticed.add(message)) streams.err.write(s"Notice: $message\n".getBytes(UTF_8))

  def cancelJobs(): Unit = running.foreach(_.context.cancelAllJobs())

  /** Cancels a thread's jobs until it ends. It is interrupted only if that fails, since then it cannot tidy up. */
  def abandon(thread: Thread): Unit = {
    def cancel() = running.foreach(_.context.cancelJobsOf(thread))
    for (waited <- 0 until PatienceMillis by StepMillis if thread.isAlive) {
      cancel()
      if (waited >= GraceMillis) thread.interrupt()
      thread.join(StepMillis)
    }
    cancel()
  }

  override def close(): Unit = Background.start("close application") {
    isOpen = false
    pythonMain.foreach(_.interrupt())
    dependants.foreach(_.close())
    try synchronized(running.foreach(_.context.stop()))
    finally {
      ResourceManager.finish(id)
      remove(this)
    }
  }.await()

  private def submit(settings: Map[String, String]): Unit =
    ResourceManager.submit(id, settings)(() => running.foreach(_.context.stop()))

  private def stopping(): Unit = for (last <- running) {
    ResourceManager.finish(id)
    recordSettings()
    running = None
    SparkInternals.release(last.session)
  }
}

object Application {

  /** Names the application in a process's environment, and in a task's properties. */
  val Variable = "SPARRING_APPLICATION"

  private val StepMillis = 50
  private val GraceMillis = 400
  private val PatienceMillis = 3000

  private final case class Running(context: ContextView, session: SparkSession, settings: Map[String, String])

  private val started = System.currentTimeMillis
  private val count = new AtomicInteger
  private val byId = TrieMap.empty[String, Application]
  private val ofThread = new InheritableThreadLocal[Application]

  /** Whether the lab holds a cluster, which it then does to its end. Every Spark program there is an application. */
  @volatile var isLive = false

  def open(program: Program, streams: Streams): Application = synchronized {
    val application = new Application(f"application_${started}_${count.incrementAndGet()}%04d", program, streams)
    byId(application.id) = application
    application
  }

  /** After the last one, whatever they left behind is let go. */
  private def remove(application: Application): Unit = synchronized {
    byId -= application.id
    if (byId.isEmpty) {
      Gateway.forgetObjects()
      Background.start("stop context")(SharedContext.stopIfUnused())
    }
  }

  def all: Seq[Application] = byId.values.toSeq.sortBy(_.id)

  def current: Option[Application] = Thread.currentThread match {
    // Futures and parallel collections share these, whoever started them.
    case shared: ForkJoinWorkerThread if isLive =>
      LearnerClasses.frameIn(shared.getStackTrace).flatMap(frame => all.find(_.classes.has(frame.getClassName)))
    case _ => Option(ofThread.get).filter(_.isOpen)
  }

  def enterTask(id: String): Unit = ofThread.set(Option(id).flatMap(byId.get).orNull)

  /** `applications.py` calls this on each new connection. */
  def enterFromPython(id: String, isMain: Boolean): Unit = byId.get(id).foreach(_.servePython(isMain))
}
