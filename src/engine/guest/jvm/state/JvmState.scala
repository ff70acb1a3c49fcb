package sparring

import java.lang.management.ManagementFactory
import java.util.{Locale, Properties, TimeZone}

import org.apache.logging.log4j.Level
import org.apache.spark.sql.hive.SparkInternals

import scala.jdk.CollectionConverters._

/** The JVM-wide things that learners' code changes. */
object JvmState {

  /** What Java calls the threads and pools that nobody named. Spark and Hadoop name theirs. */
  private val Unnamed = """(Thread-\d+|Timer-\d+|pool-\d+-thread-\d+|learner)""".r

  private val AtWork = Seq("org.apache.spark.executor.Executor$TaskRunner", "py4j.commands.", "sparring.Programs")
  private val UsualOldBytes = 640L << 20
  private val PatienceNanos = 3e9.toLong

  private val properties = new Properties()
  private var labThreads = Set.empty[Thread]

  def remember(): Unit = properties.putAll(System.getProperties)

  def rememberThreads(): Unit = labThreads = Thread.getAllStackTraces.keySet.asScala.toSet

  def restore(): Unit = {
    System.setProperties(properties.clone().asInstanceOf[Properties])
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"))
    Locale.setDefault(Locale.US)
    Thread.setDefaultUncaughtExceptionHandler(null)
    Stdio.install()
    SparkInternals.setLogLevel(Level.WARN)
    tidyHeap()
  }

  /** A full collection is better made now than in the next run, and it gives back what a large run took. */
  private def tidyHeap(): Unit = {
    val pools = ManagementFactory.getMemoryPoolMXBeans.asScala
    for (old <- pools.find(_.getName == "Tenured Gen").map(_.getUsage)) {
      if (old.getUsed > old.getCommitted * 0.85 || old.getCommitted > UsualOldBytes) System.gc()
    }
  }

  /** A thread cannot be killed, so one that ignores an interrupt costs the lab. */
  def endThreads(): Unit = {
    def strays = Thread.getAllStackTraces.asScala.collect {
      case (thread, stack) if LearnerClasses.frameIn(stack).nonEmpty || stack.exists(isAtWork) => thread
      case (thread, _) if !labThreads(thread) && Unnamed.matches(thread.getName) && isLearners(thread) => thread
    }
    val deadline = System.nanoTime + PatienceNanos
    for (found <- Iterator.continually(strays).takeWhile(_.nonEmpty)) {
      require(System.nanoTime < deadline, s"Threads of the last run are still alive: ${found.mkString(", ")}.")
      found.foreach(_.interrupt())
      Thread.sleep(20)
    }

    // A shared pool that grew during the run must not keep its classes.
    for (thread <- Thread.getAllStackTraces.keySet.asScala if isLearners(thread)) {
      thread.setContextClassLoader(getClass.getClassLoader)
    }
  }

  /** In a task, a call from Python or a program that a command started. */
  private def isAtWork(frame: StackTraceElement): Boolean = AtWork.exists(frame.getClassName.startsWith)

  private def isLearners(thread: Thread): Boolean =
    thread.getName == "learner" ||
      Iterator.iterate(thread.getContextClassLoader)(_.getParent).takeWhile(_ != null)
        .exists(_.isInstanceOf[LearnerClasses])
}
