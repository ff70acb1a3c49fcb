package sparring

import java.util.{Locale, Properties, TimeZone}

import org.apache.logging.log4j.Level
import org.apache.spark.sql.hive.SparkInternals

import scala.jdk.CollectionConverters._

/** The JVM-wide things that learners' code changes. */
object JvmState {

  /** What Java calls the threads and pools that nobody named. Spark and Hadoop name theirs. */
  private val Unnamed = """(Thread-\d+|Timer-\d+|pool-\d+-thread-\d+|learner)""".r

  private val properties = new Properties()
  private var labThreads = Set.empty[Thread]

  def remember(): Unit = properties.putAll(System.getProperties)

  def rememberThreads(): Unit = labThreads = Thread.getAllStackTraces.keySet.asScala.toSet

  def restore(): Unit = {
    endThreads()
    System.setProperties(properties.clone().asInstanceOf[Properties])
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"))
    Locale.setDefault(Locale.US)
    Thread.setDefaultUncaughtExceptionHandler(null)
    Stdio.install()
    SparkInternals.setLogLevel(Level.WARN)
  }

  /** A thread cannot be killed, so one that ignores an interrupt costs the lab. */
  private def endThreads(): Unit = {
    def strays = Thread.getAllStackTraces.asScala.collect {
      case (thread, stack) if LearnerClasses.frameIn(stack).nonEmpty => thread
      case (thread, _) if !labThreads(thread) && Unnamed.matches(thread.getName) && isLearners(thread) => thread
    }
    val found = strays
    found.foreach(_.interrupt())
    val deadline = System.currentTimeMillis + 1000
    found.foreach(_.join((deadline - System.currentTimeMillis).max(1)))
    if (found.nonEmpty) require(strays.isEmpty, s"Threads of the last run are still alive: ${strays.map(_.getName).mkString(", ")}.")

    // A shared pool that grew during the run must not keep its classes.
    for (thread <- Thread.getAllStackTraces.keySet.asScala if isLearners(thread)) {
      thread.setContextClassLoader(getClass.getClassLoader)
    }
  }

  private def isLearners(thread: Thread): Boolean =
    thread.getName == "learner" ||
      Iterator.iterate(thread.getContextClassLoader)(_.getParent).takeWhile(_ != null).exists(_.isInstanceOf[LearnerClasses])
}
