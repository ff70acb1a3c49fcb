package sparring.shells

import java.sql.SQLException

import org.h2.api.ErrorCode._
import sparring.habits.Mysql

/** A result as `mysql` prints it. `isNumber` takes a column's index. */
final case class MysqlRows(columns: Seq[String], rows: Seq[Seq[String]], isNumber: Int => Boolean = _ => false) {
  def boxed(header: Boolean): Seq[String] = {
    val widths = columns.indices.map(index => (rows.iterator ++ Option.when(header)(columns)).map(_(index).length).max)
    val rule = widths.map(width => "-" * (width + 2)).mkString("+", "+", "+")
    def line(cells: Seq[String], isRight: Int => Boolean) = cells.zipWithIndex.map { case (cell, index) =>
      val padding = " " * (widths(index) - cell.length)
      if (isRight(index)) padding + cell else cell + padding
    }.mkString("| ", " | ", " |")
    (if (header) Seq(rule, line(columns, _ => false), rule) else Seq(rule)) ++ rows.map(line(_, isNumber)) :+ rule
  }

  def vertical: Seq[String] = {
    val width = columns.map(_.length).max
    rows.zipWithIndex.flatMap { case (row, index) =>
      s"${"*" * 27} ${index + 1}. row ${"*" * 27}" +:
        columns.zip(row).map { case (name, cell) => s"${" " * (width - name.length)}$name: $cell" }
    }
  }
}

object MysqlRows {

  /** `250` and `34322619.93`, where Java has `250.0` and `3.432261993E7`. */
  def plainNumber(text: String): String =
    if (text.last.isDigit) new java.math.BigDecimal(text).stripTrailingZeros.toPlainString else text
}

/** The statements that ask what there is. H2 would answer with its own names for types and schemas. */
object MysqlCatalog {
  private val Name = """`?(?:(\w+)`?\.`?)?(\w+)`?"""
  private val Databases = """(?i)show\s+(?:databases|schemas)""".r
  private val Tables = """(?i)show\s+tables(?:\s+(?:from|in)\s+`?(\w+)`?)?(?:\s+like\s+['"]([\w%]*)['"])?""".r
  private val Columns = s"(?i)(?:desc|describe|explain|show\\s+(?:columns|fields)\\s+(?:from|in))\\s+$Name".r
  private val Definition = s"(?i)show\\s+create\\s+table\\s+$Name".r

  private val TypeNames = Map("string" -> "varchar(255)", "int" -> "int(11)", "bigint" -> "bigint(20)",
    "smallint" -> "smallint(6)", "tinyint" -> "tinyint(4)", "boolean" -> "tinyint(1)", "timestamp" -> "datetime")

  def answer(sql: String, current: String): Option[MysqlRows] = {
    def database(named: String) = {
      val name = Option(named).getOrElse(current).toLowerCase
      if (name == Mysql.NoDatabase) throw MysqlErrors.noDatabase
      Mysql.assertExists(name)
      name
    }
    def columns(named: String, table: String) = {
      val name = s"${database(named)}.${table.toLowerCase}"
      val found = Mysql.tables.find(_.name == name).getOrElse(throw MysqlErrors.noTable(name))
      found.columns.map { case (column, kind) => column -> TypeNames.getOrElse(kind, kind) }
    }
    def list(title: String, names: Seq[String]) = MysqlRows(Seq(title), names.distinct.sorted.map(Seq(_)))

    Some(sql).collect {
      case Databases() => list("Database", Mysql.tables.map(_.database))
      case Tables(named, like) =>
        val name = database(named)
        val pattern = Option(like).getOrElse("%").replace("_", ".").replace("%", ".*")
        list(s"Tables_in_$name", Mysql.tables.filter(_.database == name).map(_.shortName).filter(_.matches(pattern)))
      case Columns(named, table) =>
        val rows = columns(named, table).map { case (column, kind) => Seq(column, kind, "YES", "", "NULL", "") }
        MysqlRows(Seq("Field", "Type", "Null", "Key", "Default", "Extra"), rows)
      case Definition(named, table) =>
        val lines = columns(named, table).map { case (column, kind) => s"`$column` $kind" }
        MysqlRows(Seq("Table", "Create Table"), Seq(Seq(table, lines.mkString(s"CREATE TABLE `$table` (", ", ", ")"))))
    }
  }
}

/** H2's commonest errors, with MySQL's numbers and words. */
object MysqlErrors {
  def noDatabase = new SQLException("No database selected", "3D000", 1046)
  def noTable(name: String) = new SQLException(s"Table '$name' doesn't exist", "42S02", 1146)

  def describe(failure: SQLException, database: String): String = {
    val message = failure.getMessage.split("; SQL statement")(0)
    def subject = message.split('"').lift(1).getOrElse("")
    val error = failure.getErrorCode match {
      case TABLE_OR_VIEW_NOT_FOUND_1 | TABLE_OR_VIEW_NOT_FOUND_WITH_CANDIDATES_2 |
          TABLE_OR_VIEW_NOT_FOUND_DATABASE_EMPTY_1 =>
        if (database == Mysql.NoDatabase) noDatabase else noTable(s"$database.$subject")
      case COLUMN_NOT_FOUND_1 => new SQLException(s"Unknown column '$subject'", "42S22", 1054)
      case SYNTAX_ERROR_1 | SYNTAX_ERROR_2 =>
        val rest = subject.split("\\[\\*]").lift(1).getOrElse("").take(80)
        new SQLException(s"You have an error in your SQL syntax near '$rest'", "42000", 1064)
      case STATEMENT_WAS_CANCELED => new SQLException("Query execution was interrupted", "70100", 1317)
      case NOT_ENOUGH_RIGHTS_FOR_1 | ADMIN_RIGHTS_REQUIRED =>
        new SQLException("Command denied: these tables can only be read", "42000", 1142)
      case code => new SQLException(message, failure.getSQLState, code)
    }
    s"ERROR ${error.getErrorCode} (${error.getSQLState}): ${error.getMessage}"
  }
}
