package sparring

import java.nio.charset.StandardCharsets.UTF_8

import org.apache.spark.sql.AnalysisException
import org.apache.spark.sql.classic.DataFrame
import org.apache.spark.sql.execution.{HiveResult, SQLExecution}
import sparring.hive.{HiveSession, SqlShell}

import scala.util.Using

/** Runs statements one by one and prints their rows as `spark-sql` and `hive` do. */
object SqlRunner extends Runner {
  private val Quit = "(?i)exit|quit".r

  override def run(program: Program, streams: Streams): ProgramResult =
    SqlShell.during(if (program.asHive) SqlShell.Hive else SqlShell.SparkSql) {
      Using.Manager(closing => runStatements(program, streams, closing)).get
    }

  private def runStatements(program: Program, streams: Streams, closing: Using.Manager): ProgramResult = {
    var started = Option.empty[HiveSession]
    def session: HiveSession = started.getOrElse {
      // Inside another program, the views and settings of that one stay its own.
      val spark = if (Contexts.shared) Contexts.session().newSession() else Contexts.session()
      started = Some(closing(new HiveSession(spark, program.conf)))
      started.get
    }

    def attempt(statement: SqlStatement): Option[RunError] = {
      def errorAt(line: Int, message: String) = RunError(Some(program.file), Some(statement.line + line - 1), message)
      try
        Habits.sqlCommand(statement.text) match {
          case Some(exitCode) =>
            started.foreach(_.forgetFiles())
            Option.when(exitCode != 0)(errorAt(1, s"The command ended with exit code $exitCode."))
          case None =>
            val result = LearnerLine.during(LearnerLine(program.file, statement.line)) {
              session.run(statement.text).toSeq.flatMap(lines)
            }
            result.foreach(row => streams.out.write(s"$row\n".getBytes(UTF_8)))
            None
        }
      catch { case failure: Throwable => Some(errorAt(lineIn(statement, failure), Failures.describe(failure))) }
    }

    val statements = SqlStatements.split(program.code).takeWhile(statement => !Quit.matches(statement.text))
    statements.iterator.flatMap(attempt).nextOption().fold(ProgramResult(0))(ProgramResult.failed)
  }

  private def lines(result: DataFrame): Seq[String] = {
    val query = result.queryExecution
    val printsHeader = result.sparkSession.conf.get("hive.cli.print.header", "").equalsIgnoreCase("true")
    val header = Option.when(printsHeader)(result.columns.mkString("\t"))
    header.toSeq ++ SQLExecution.withNewExecutionId(query)(HiveResult.hiveResultString(query.executedPlan))
  }

  private def lineIn(statement: SqlStatement, failure: Throwable): Int = failure match {
    // An error inside a view counts lines in the view's own text.
    case analysis: AnalysisException if analysis.origin.objectName.isEmpty =>
      analysis.line.getOrElse(1).min(statement.text.count(_ == '\n') + 1)
    case _ => 1
  }
}
