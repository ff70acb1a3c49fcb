package sparring

import java.nio.charset.StandardCharsets.UTF_8

import org.apache.spark.sql.AnalysisException
import org.apache.spark.sql.classic.SparkSession
import org.apache.spark.sql.execution.{HiveResult, SQLExecution}

/** Runs statements one by one and prints their rows as `spark-sql` does. */
object SqlRunner extends Runner {
  override def run(program: Program, streams: Streams): Outcome = {
    lazy val session = newSession(program)

    def attempt(statement: SqlStatement): Option[Problem] = {
      def problem(line: Int, message: String) = Problem(Some(program.file), Some(statement.line + line - 1), message)
      try
        Habits.sqlCommand(statement.text) match {
          case Some(exitCode) => Option.when(exitCode != 0)(problem(1, s"The command ended with exit code $exitCode."))
          case None =>
            rows(session, statement.text).foreach(row => streams.out.write(s"$row\n".getBytes(UTF_8)))
            None
        }
      catch { case failure: Throwable => Some(problem(lineIn(statement, failure), Failures.describe(failure))) }
    }

    SqlStatements.split(program.code).iterator.flatMap(attempt).nextOption().fold(Outcome(0))(Outcome.failed)
  }

  /** Inside another program, the views and settings of that one stay its own. */
  private def newSession(program: Program): SparkSession =
    if (!Contexts.shared) Contexts.session()
    else {
      val session = Contexts.session().newSession()
      for ((key, value) <- program.conf if session.conf.isModifiable(key)) session.conf.set(key, value)
      session
    }

  private def rows(session: SparkSession, sql: String): Seq[String] = {
    val query = session.sql(sql).queryExecution
    SQLExecution.withNewExecutionId(query)(HiveResult.hiveResultString(query.executedPlan))
  }

  private def lineIn(statement: SqlStatement, failure: Throwable): Int = failure match {
    // An error inside a view counts lines in the view's own text.
    case analysis: AnalysisException if analysis.origin.objectName.isEmpty =>
      analysis.line.getOrElse(1).min(statement.text.count(_ == '\n') + 1)
    case _ => 1
  }
}
