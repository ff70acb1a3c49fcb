package sparring

import scala.util.Try

final case class LearnerLine(file: String, line: Int)

/** Finds the line of the learner's that Spark is working for, in any language. */
object LearnerLine {

  /** `notices.py` implements this. */
  trait PythonStack {
    def file(): String
    def line(): Int
  }

  private val inSql = new ThreadLocal[LearnerLine]

  def during[T](statement: LearnerLine)(work: => T): T = {
    val before = inSql.get
    inSql.set(statement)
    try work
    finally inSql.set(before)
  }

  def current: Option[LearnerLine] = {
    val stack = Thread.currentThread.getStackTrace
    def inScala = LearnerClasses.frameIn(stack).map(frame => LearnerLine(frame.getFileName, frame.getLineNumber))
    def servesPython = stack.exists(_.getClassName == classOf[py4j.ClientServerConnection].getName)
    Option(inSql.get).orElse(inScala).orElse(if (servesPython) inPython else None)
  }

  /** Py4J calls back on the connection that called, so Python answers from the very thread that is waiting. */
  private def inPython: Option[LearnerLine] = Try {
    val python = Gateway.pythonEntryPoint(classOf[PythonStack])
    LearnerLine(python.file(), python.line())
  }.toOption
}
