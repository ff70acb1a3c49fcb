package sparring.jobs

import java.util.Properties

import org.apache.spark.SparkContext
import org.apache.spark.sql.execution.SQLExecution
import sparring.hive.SqlShell
import sparring.{LearnerClasses, LearnerLine}

/** The call that a job is for. It travels in local properties, which Spark hands on to a query's other threads. */
final case class Origin(action: String, file: Option[String], line: Option[Int])

object Origin {
  private val Action = "sparring.action"
  private val File = "sparring.file"
  private val Line = "sparring.line"

  /** What the learner called, where PySpark calls something else in the JVM. */
  private val AsTyped = Map(
    "showString" -> "show",
    "collectToPython" -> "collect",
    "collectAsArrowToPython" -> "toPandas",
    "toPythonIterator" -> "toLocalIterator",
    "javaToPython" -> "rdd",
    "runJob" -> "take"
  )

  /** Inside a query, the mark that it began with stands. */
  def mark(context: SparkContext): Unit = if (context.getLocalProperty(SQLExecution.EXECUTION_ID_KEY) == null) {
    val place = LearnerLine.current.filter(_.line > 0)
    context.setLocalProperty(Action,
      SqlShell.current.map(_ => "sql").orElse(namedByPython(context)).getOrElse(outermostCall))
    context.setLocalProperty(File, place.map(_.file).orNull)
    context.setLocalProperty(Line, place.map(_.line.toString).orNull)
  }

  def of(job: Properties): Origin =
    Origin(job.getProperty(Action, "job"), Option(job.getProperty(File)), Option(job.getProperty(Line)).map(_.toInt))

  private def namedByPython(context: SparkContext): Option[String] =
    Option(context.getLocalProperty("callSite.short")).map(_.takeWhile(_ != ' '))

  private def outermostCall: String = {
    val stack = Thread.currentThread.getStackTrace
    val learner = LearnerClasses.frameIn(stack)
    stack.takeWhile(!learner.contains(_))
      .findLast(frame => frame.getClassName.startsWith("org.apache.spark.") && !frame.getMethodName.contains('$'))
      .fold("job")(frame => AsTyped.getOrElse(frame.getMethodName, frame.getMethodName))
  }
}
