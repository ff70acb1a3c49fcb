package sparring

import java.nio.charset.StandardCharsets.UTF_8

import org.apache.spark.sql.AnalysisException
import org.apache.spark.sql.classic.SparkSession
import org.apache.spark.sql.execution.{HiveResult, SQLExecution}

/** Runs statements one by one and prints their rows as `spark-sql` and `hive` do. */
object SqlRunner extends Runner {
  private val Quit = "(?i)exit|quit".r
  private val Assignment = """(?is)set\s[^=]+=.*""".r
  private val BareDrop = """(?i)^drop\s++(table|view)\s++(?!if\s)""".r

  override def run(program: Program, streams: Streams): Outcome = {
    lazy val session = newSession(program)

    def attempt(statement: SqlStatement): Option[Problem] = {
      def problem(line: Int, message: String) = Problem(Some(program.file), Some(statement.line + line - 1), message)
      try
        Habits.sqlCommand(statement.text) match {
          case Some(exitCode) => Option.when(exitCode != 0)(problem(1, s"The command ended with exit code $exitCode."))
          case None =>
            val result = LearnerLine.during(LearnerLine(program.file, statement.line))(rows(session, statement.text))
            result.foreach(row => streams.out.write(s"$row\n".getBytes(UTF_8)))
            None
        }
      catch { case failure: Throwable => Some(problem(lineIn(statement, failure), Failures.describe(failure))) }
    }

    val statements = SqlStatements.split(program.code).takeWhile(statement => !Quit.matches(statement.text))
    statements.iterator.flatMap(attempt).nextOption().fold(Outcome(0))(Outcome.failed)
  }

  /** Inside another program, the views and settings of that one stay its own. */
  private def newSession(program: Program): SparkSession = {
    val session = if (Contexts.shared) Contexts.session().newSession() else Contexts.session()
    // A context takes only Spark's own settings, and so none of Hive's or of the variables.
    for ((key, value) <- program.conf if session.conf.isModifiable(key) || !key.startsWith("spark.")) {
      session.conf.set(key, value)
    }
    session
  }

  private def rows(session: SparkSession, sql: String): Seq[String] = {
    // As in Hive, dropping what is not there is no error, and changing a setting prints nothing.
    val result = session.sql(BareDrop.replaceFirstIn(sql, "$0IF EXISTS "))
    if (Assignment.matches(sql) || result.columns.isEmpty) return Nil
    val query = result.queryExecution
    val header = Option.when(session.conf.get("hive.cli.print.header", "") == "true")(result.columns.mkString("\t"))
    header.toSeq ++ SQLExecution.withNewExecutionId(query)(HiveResult.hiveResultString(query.executedPlan))
  }

  private def lineIn(statement: SqlStatement, failure: Throwable): Int = failure match {
    // An error inside a view counts lines in the view's own text.
    case analysis: AnalysisException if analysis.origin.objectName.isEmpty =>
      analysis.line.getOrElse(1).min(statement.text.count(_ == '\n') + 1)
    case _ => 1
  }
}
