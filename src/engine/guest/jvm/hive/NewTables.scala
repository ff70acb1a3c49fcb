package sparring.hive

import org.apache.hadoop.fs.Path
import org.apache.spark.sql.catalyst.TableIdentifier
import org.apache.spark.sql.catalyst.expressions.Alias
import org.apache.spark.sql.catalyst.plans.logical._
import org.apache.spark.sql.catalyst.util.AUTO_GENERATED_ALIAS
import org.apache.spark.sql.classic.SparkSession
import sparring.SqlStatements

import scala.collection.mutable

/** `CREATE TABLE` as in Hive, where only the word EXTERNAL makes a table external, and a table can be temporary. */
final class NewTables(spark: SparkSession) {
  private val Create =
    """(?i)^create\s+((temporary\s+)?(external\s+)?)table\s+(?:if\s+not\s+exists\s+)?([\w`.]+)""".r
  private val SparksOwn =
    """(?i)\busing\s+[\w.]+\s*(?:$|(?:options|as|partitioned|clustered|location|comment|tblp)\w*)""".r
  private val temporary = mutable.Set.empty[TableIdentifier]

  private def catalog = spark.sessionState.catalog

  /** False if the statement makes no Hive table. */
  def attempt(sql: String): Boolean = {
    val code = SqlStatements.masked(sql)
    val found = Create.findFirstMatchIn(code).filter(_ => SparksOwn.findFirstIn(code).isEmpty)
    for (head <- found) {
      val name = Alterations.tableNamed(spark, sql.substring(head.start(4), head.end(4)))
      val plain = sql.take(head.start(1)) + head.group(1).filter(_ == '\n') + sql.drop(head.end(1))
      create(name, plain, isTemporary = head.group(2) != null, saysExternal = head.group(3) != null)
    }
    found.nonEmpty
  }

  def dropTemporary(): Unit =
    for (name <- temporary if catalog.tableExists(name)) catalog.dropTable(name, ignoreIfNotExists = true, purge = true)

  private def create(name: TableIdentifier, sql: String, isTemporary: Boolean, saysExternal: Boolean): Unit = {
    val existed = catalog.tableExists(name)
    if (isTemporary && existed && !temporary(name)) {
      throw new HiveError(s"In the lab a temporary table cannot hide the table ${name.table}. Give it another name.")
    }
    Alterations.checkCapitals(sql)
    var isExternal = saysExternal
    def adapted(spec: TableSpecBase): TableSpecBase = spec match {
      case asked: UnresolvedTableSpec =>
        isExternal ||= asked.properties.get("EXTERNAL").exists(_.equalsIgnoreCase("true"))
        isExternal ||= asked.location.nonEmpty && !SqlShell.isHive
        if (isExternal && asked.location.isEmpty) SqlShell.onlyInHive("refuses an external table with no LOCATION")
        val nulls = Spellings.nulls(sql)
        val serde = asked.serde.map(format => format.copy(serdeProperties = format.serdeProperties ++ nulls))
        val location = asked.location.map(fromHome).orElse(leftBehind(name))
        asked.copy(properties = asked.properties - "EXTERNAL", location = location, serde = serde)
      case other => other
    }
    val plan = spark.sessionState.sqlParser.parsePlan(sql) match {
      case empty: CreateTable => empty.copy(tableSpec = adapted(empty.tableSpec))
      case filled: CreateTableAsSelect =>
        filled.copy(tableSpec = adapted(filled.tableSpec), query = named(filled.query))
      case like =>
        isExternal ||= !SqlShell.isHive && """(?i)\blocation\s*['"]""".r.findFirstIn(SqlStatements.masked(sql)).nonEmpty
        like
    }
    spark.sessionState.executePlan(plan).assertCommandExecuted()

    if (!existed) {
      Alterations.setExternal(spark, name, isExternal)
      if (isTemporary) SqlShell.onlyInHive("has only temporary views")
      if (isTemporary) temporary += name else temporary -= name
    }
  }

  /** Hive names a column that has no alias by its position. */
  private def named(query: LogicalPlan): LogicalPlan =
    if (!SqlShell.isHive) query
    else {
      val analyzed = spark.sessionState.executePlan(query).analyzed
      val columns = analyzed.output.zipWithIndex.map { case (column, position) =>
        if (column.metadata.contains(AUTO_GENERATED_ALIAS)) Alias(column, s"_c$position")() else column
      }
      if (columns == analyzed.output) query else Project(columns, analyzed)
    }

  /** Spark would take a relative path from the database's directory. */
  private def fromHome(location: String): String =
    if (location.isEmpty || new Path(location).isAbsolute) location else s"/user/learner/$location"

  /** Hive takes over a directory that is in a new table's place, files and all. Spark would refuse. */
  private def leftBehind(name: TableIdentifier): Option[String] =
    Option.when(SqlShell.isHive && catalog.databaseExists(name.database.get))(new Path(catalog.defaultTablePath(name)))
      .filter(folder => folder.getFileSystem(spark.sparkContext.hadoopConfiguration).exists(folder))
      .map(_.toString)
}
