package sparring.habits

import java.sql.SQLException
import scala.annotation.tailrec
import scala.util.Using
import sparring.shells.MysqlPrompt

/** `mysql`, as it behaves with no terminal: statements from -e or standard input, and rows with tabs between. */
object MysqlClient {
  case class Request(database: String = "", statements: Option[String] = None, header: Boolean = true,
      asksPassword: Boolean = false, isBatch: Boolean = false)

  private val Statement = """(?:[^;'"]++|'[^']*'|"[^"]*")++""".r
  private val Describe = """(?i)desc(?:ribe)?\s+(\S+)""".r
  private val ShowTables = """(?i)show\s+tables""".r
  private val ShowDatabases = """(?i)show\s+databases""".r
  private val Tables = "information_schema.tables WHERE table_schema <> 'information_schema'"

  @tailrec private def parse(words: List[String], request: Request): Request = words match {
    case Nil => request
    case ("-e" | "--execute") :: sql :: rest => parse(rest, request.copy(statements = Some(sql)))
    case s"--execute=$sql" :: rest => parse(rest, request.copy(statements = Some(sql)))
    case s"--database=$name" :: rest => parse(rest, request.copy(database = name))
    case ("-N" | "--skip-column-names") :: rest => parse(rest, request.copy(header = false))
    case ("-p" | "--password") :: rest => parse(rest, request.copy(asksPassword = true))
    case ("-B" | "--batch" | "-s" | "--silent") :: rest => parse(rest, request.copy(isBatch = true))
    case ("-h" | "-u" | "-P" | "--host" | "--user" | "--port") :: _ :: rest => parse(rest, request)
    case word :: rest => parse(rest, if (word.startsWith("-")) request else request.copy(database = word))
  }

  def run(caller: Caller): Int = {
    val request = parse(caller.args, Request())
    if (!caller.readsTerminal) runScript(caller, request)
    else MysqlPrompt.run(caller, request.copy(isBatch = request.isBatch || !caller.writesTerminal))
  }

  private def runScript(caller: Caller, request: Request): Int = {
    val script = request.statements.getOrElse(caller.readInput())
    val statements = Statement.findAllIn(script).map(_.trim).filter(_.nonEmpty).toSeq
    if (statements.isEmpty) throw new CommandError("""Nobody can type here. Add -e "…".""")
    try Using.resource(Mysql.connect(request.database)) { connection =>
        for (sql <- statements.takeWhile(!_.matches("(?i)exit|quit"))) {
          val statement = connection.prepareStatement(translate(sql))
          if (statement.execute()) {
            val rows = statement.getResultSet
            val columns = 1 to rows.getMetaData.getColumnCount
            if (request.header) caller.out.println(columns.map(rows.getMetaData.getColumnLabel).mkString("\t"))
            def cell(column: Int) = Option(rows.getString(column)).getOrElse("NULL")
            while (rows.next()) caller.out.println(columns.map(cell).mkString("\t"))
          }
        }
      }
    catch { case error: SQLException => throw new CommandError(error.getMessage.split("; SQL statement")(0)) }
    0
  }

  private def translate(sql: String): String = sql match {
    case Describe(table) => s"SHOW COLUMNS FROM ${table.split('.').reverse.mkString(" FROM ")}"
    case ShowTables() => s"SELECT table_name `tables` FROM $Tables AND table_schema = CURRENT_SCHEMA ORDER BY 1"
    case ShowDatabases() => s"SELECT DISTINCT table_schema `database` FROM $Tables ORDER BY 1"
    case _ => Mysql.inH2Spelling(sql)
  }
}
