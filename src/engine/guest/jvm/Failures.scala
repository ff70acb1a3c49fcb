package sparring

import java.io.NotSerializableException
import java.lang.reflect.InvocationTargetException
import java.util.concurrent.ExecutionException

import org.apache.spark.SparkException
import org.apache.spark.sql.AnalysisException

/** Says what went wrong in a few lines, without the layers of wrapping and the JVM's frames. */
object Failures {
  private val MaxLength = 2000
  private val StackFrames = """(?s)\n\s+at [\w$./<>]+\(.*""".r

  def causes(failure: Throwable): Seq[Throwable] =
    Iterator.iterate(failure)(_.getCause).takeWhile(_ != null).take(20).toSeq

  def describe(failure: Throwable): String = {
    val cause = causes(failure).find(!onlyWraps(_)).getOrElse(failure)
    val message = cause match {
      case analysis: AnalysisException => analysis.message
      case other => other.getMessage
    }
    val name = cause match {
      case _: NotSerializableException => "Task not serializable"
      case other => other.getClass.getName.split('.').last
    }
    val text = (name +: Option(message).map(StackFrames.replaceFirstIn(_, "").trim).toSeq).mkString(": ")
    Habits.explained(text.take(MaxLength))
  }

  private def onlyWraps(failure: Throwable): Boolean = failure.getCause != null && (failure match {
    case _: InvocationTargetException | _: ExceptionInInitializerError | _: ExecutionException => true
    case _ => failure.getClass == classOf[SparkException] || failure.getClass == classOf[RuntimeException]
  })
}
