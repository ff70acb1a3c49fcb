package sparring.hive

import org.apache.spark.sql.AnalysisException
import org.apache.spark.sql.catalyst.plans.logical.{InsertIntoDir, LogicalPlan}
import org.apache.spark.sql.classic.{DataFrame, SparkSession}
import org.apache.spark.sql.execution.command.{ResetCommand, SetCommand}
import org.apache.spark.sql.internal.VariableSubstitution
import sparring.SqlStatements

/** Runs the statements of one SQL file. Where Spark SQL would refuse or ignore Hive's, it does what Hive does. */
final class HiveSession(spark: SparkSession, launchSettings: Map[String, String]) extends AutoCloseable {
  private val settings = new Settings(spark.conf, launchSettings)
  private val newTables = new NewTables(spark)
  private val alterations = new Alterations(spark)

  /** Gives the statement's rows, if it has any to print. */
  def run(statement: String): Option[DataFrame] = spark.withActive {
    val sql = Spellings.forSpark(new VariableSubstitution().substitute(statement))
    val isDone = alterations.attempt(SqlStatements.withoutComments(sql).trim) || newTables.attempt(sql)
    if (isDone) None else runInSpark(sql)
  }

  /** Spark remembers a table's files. Hive lists them for each query, so it sees what a command has put there. */
  def forgetFiles(): Unit = spark.sessionState.catalog.invalidateAllCachedTables()

  override def close(): Unit = newTables.dropTemporary()

  private def runInSpark(sql: String): Option[DataFrame] = parse(sql) match {
    case SetCommand(Some((key, Some(value)))) =>
      settings.set(key, value)
      None
    case reset: ResetCommand =>
      execute(reset)
      settings.afterReset(reset.config)
      None
    case _: InsertIntoDir =>
      // Spark would write a directory in the default format for tables.
      val write = withSettings("hive.default.fileformat" -> "textfile")(parse(sql)).asInstanceOf[InsertIntoDir]
      execute(write.copy(storage = write.storage.copy(properties = write.storage.properties ++ Spellings.nulls(sql))))
      None
    case _ => Some(overwritingItsInput(spark.sql(sql))).filter(_.columns.nonEmpty)
  }

  /** Spark's own Parquet and ORC writers cannot overwrite a table that they read. Hive's can. */
  private def overwritingItsInput(run: => DataFrame): DataFrame =
    try run
    catch {
      case refusal: AnalysisException if Option(refusal.getCondition).exists(_.startsWith("UNSUPPORTED_OVERWRITE")) =>
        withSettings(HiveSession.HivesOwnFormats: _*)(run)
    }

  private def withSettings[T](changes: (String, String)*)(work: => T): T = {
    val before = spark.conf.getAll
    for ((key, value) <- changes) spark.conf.set(key, value)
    try work
    finally for ((key, _) <- changes) before.get(key).fold(spark.conf.unset(key))(spark.conf.set(key, _))
  }

  private def parse(sql: String): LogicalPlan = spark.sessionState.sqlParser.parsePlan(sql)
  private def execute(plan: LogicalPlan): Unit = spark.sessionState.executePlan(plan).assertCommandExecuted()
}

object HiveSession {

  /** These make Spark read and write through Hive's classes, whose file names do not show the codec. */
  val HivesOwnFormats: Seq[(String, String)] =
    Seq("spark.sql.hive.convertMetastoreParquet" -> "false", "spark.sql.hive.convertMetastoreOrc" -> "false")
}
