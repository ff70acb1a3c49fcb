package sparring.shells

import sparring.habits.Mysql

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
