package sparring

import org.apache.spark.sql.AnalysisException
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry
import org.apache.spark.sql.classic.{DataFrame, SparkSession}
import org.apache.spark.sql.execution.{HiveResult, SQLExecution}
import sparring.hive.{HiveSession, SqlShell}

/** The SQL of one file, shell or notebook. */
final class SqlEvaluator(program: Program) extends Evaluator {
  private val Quit = "(?i)exit|quit".r
  private val shell = if (program.asHive) SqlShell.Hive else SqlShell.SparkSql
  private var started = Option.empty[HiveSession]

  /** Inside another program, the views and settings of that one stay its own. */
  private lazy val spark: SparkSession =
    if (Contexts.shared && Application.current.isEmpty) Contexts.session().newSession() else Contexts.session()

  override def evaluate(text: String, show: Result => Unit): Outcome = SqlShell.during(shell) {
    SqlStatements.split(text).iterator.map(attempt(_, show)).find(_ != Outcome.Done).getOrElse(Outcome.Done)
  }

  /** After a dot, the tables of that database too. Columns are those of the tables that `before` names. */
  override def completions(before: String): Seq[String] = spark.withActive {
    val catalog = spark.sessionState.catalog
    val words = before.toLowerCase.split("\\W+").toSet
    val databases = catalog.listDatabases()
    val tables = (catalog.getCurrentDatabase +: databases.filter(words)).distinct.flatMap(catalog.listTables)
    val columns = tables.filter(table => words(table.table))
      .flatMap(catalog.getTempViewOrPermanentTableMetadata(_).schema.fieldNames)
    val general = SqlStatements.Keywords ++ FunctionRegistry.builtin.listFunction().map(_.funcName) ++ databases
    tables.map(_.table) ++ columns ++ (if (before.matches("(?s).*\\.\\w*")) Nil else general)
  }

  override def close(): Unit = SqlShell.during(shell)(started.foreach(_.close()))

  private def session: HiveSession = started.getOrElse {
    started = Some(new HiveSession(spark, program.conf))
    started.get
  }

  private def attempt(statement: SqlStatement, show: Result => Unit): Outcome = {
    def failedAt(line: Int, message: String) =
      Outcome.Failed(RunError(Some(program.file), Some(statement.line + line - 1), message))
    if (Quit.matches(statement.text)) Outcome.Exited(0)
    else
      try
        Habits.sqlCommand(statement.text) match {
          case Some(exitCode) =>
            started.foreach(_.forgetFiles())
            if (exitCode == 0) Outcome.Done else failedAt(1, s"The command ended with exit code $exitCode.")
          case None =>
            LearnerLine.during(LearnerLine(program.file, statement.line)) {
              session.run(statement.text).foreach(rows => show(new Result(rows, lines(rows))))
            }
            Outcome.Done
        }
      catch { case failure: Throwable => failedAt(lineIn(statement, failure), Failures.describe(failure)) }
  }

  private def lines(result: DataFrame): Seq[String] = {
    val query = result.queryExecution
    val header = Option.when(SqlEvaluator.printsHeader(result))(result.columns.mkString("\t"))
    header.toSeq ++ SQLExecution.withNewExecutionId(query)(HiveResult.hiveResultString(query.executedPlan))
  }

  private def lineIn(statement: SqlStatement, failure: Throwable): Int = failure match {
    // An error inside a view counts lines in the view's own text.
    case analysis: AnalysisException if analysis.origin.objectName.isEmpty =>
      analysis.line.getOrElse(1).min(statement.text.count(_ == '\n') + 1)
    case _ => 1
  }
}

object SqlEvaluator {
  def printsHeader(rows: DataFrame): Boolean =
    rows.sparkSession.conf.get("hive.cli.print.header", "").equalsIgnoreCase("true")
}
