package sparring.shells

import java.sql.{Connection, ResultSet, SQLException, Types}

import sparring.habits.{Caller, Mysql, MysqlClient}
import sparring.{Background, SqlStatements}

import scala.util.Using

/** `mysql` at a terminal, with its boxes and its wording. */
final class MysqlPrompt(terminal: Terminal, connection: Connection, request: MysqlClient.Request)
    extends Prompt(terminal) {
  import terminal.{err, out}

  private val Use = """(?i)(?:use|\\u)\s+`?(\w+)`?""".r
  private val Quit = """(?i)exit|quit|\\q""".r
  private val Help = """(?i)help|\\h|\?""".r
  private val Ending = """(?s)(.*)\\([gG])""".r
  private val Numbers = Set(Types.INTEGER, Types.BIGINT, Types.DOUBLE, Types.DECIMAL, Types.NUMERIC)
  private val MostRows = 200000

  private val isTimed = request.statements.isEmpty

  protected def prompt = "mysql> "
  protected def continuation = "    -> "
  protected def isCommand(line: String): Boolean = Seq(Use, Quit, Help).exists(_.matches(line))
  protected def isComplete(text: String): Boolean = SqlStatements.areEnded(text) || Ending.matches(text.trim)
  override protected def givesUp(text: String): Boolean = text.trim.endsWith("\\c")

  protected def completions(before: String): Seq[String] = {
    val names = Mysql.tables.flatMap(table => table.name.split('.') ++ table.columns.map(_._1))
    (SqlStatements.Keywords ++ names).filter(_.startsWith(before.replaceFirst("(?s).*\\W", ""))).distinct.sorted
  }

  protected def run(text: String): Unit =
    for (statement <- SqlStatements.split(text) if isGoingOn) execute(statement.text)

  /** As for `-e`: no times, and the first error is the last statement. */
  def runOnly(text: String): Int = if (SqlStatements.split(text).forall(statement => execute(statement.text))) 0 else 1

  private def execute(statement: String): Boolean =
    try {
      statement match {
        case Quit() => exit(0)
        case Help() =>
          out.println("End a statement with ; or \\G, drop it with \\c, and leave with exit.")
          out.println("Try show databases, use, show tables and describe.")
        case Use(database) =>
          Mysql.assertExists(database)
          connection.setSchema(database)
          if (isTimed) out.println("Database changed")
        case Ending(sql, how) => query(sql.trim, isVertical = how == "G")
        case sql => query(sql, isVertical = false)
      }
      true
    } catch {
      case error: SQLException =>
        err.println(MysqlErrors.describe(error, connection.getSchema))
        false
    }

  private def query(sql: String, isVertical: Boolean): Unit = {
    val start = System.nanoTime
    val table = MysqlCatalog.answer(sql, connection.getSchema).orElse(fetch(sql))
    val seconds = f"(${(System.nanoTime - start) / 1e9}%.2f sec)"
    for (found <- table if found.rows.nonEmpty) {
      val draw = if (request.isBatch) found.tabbed _ else found.boxed _
      terminal.printLines(if (isVertical) found.vertical else draw(request.header))
      if (found.rows.size == MostRows) err.println(s"Only the first $MostRows rows are shown.")
    }
    if (isTimed) out.println(table.map(_.rows.size) match {
      case None => s"Query OK, 0 rows affected $seconds\n"
      case Some(0) => s"Empty set $seconds\n"
      case Some(count) => s"$count row${if (count == 1) "" else "s"} in set $seconds\n"
    })
  }

  private def fetch(sql: String): Option[MysqlRows] =
    Using.resource(connection.prepareStatement(Mysql.inH2Spelling(sql))) { statement =>
      statement.setMaxRows(MostRows)
      val running = Background.start("mysql")(Option.when(statement.execute())(rowsOf(statement.getResultSet)))
      while (running.thread.isAlive) {
        running.thread.join(20)
        if (terminal.isInterrupted) statement.cancel()
      }
      running.result()
    }

  private def rowsOf(found: ResultSet): MysqlRows = {
    val about = found.getMetaData
    val columns = 1 to about.getColumnCount
    def cell(column: Int) = Option(found.getString(column)).fold("NULL") { text =>
      if (about.getColumnType(column) == Types.DOUBLE) MysqlRows.plainNumber(text) else text
    }
    val rows = Iterator.continually(found.next()).takeWhile(identity).map(_ => columns.map(cell)).toVector
    MysqlRows(columns.map(about.getColumnLabel), rows, columns.map(about.getColumnType).map(Numbers))
  }
}

object MysqlPrompt {
  def run(
      caller: Caller, request: MysqlClient.Request): Int = Using.resource(new Terminal(caller, "mysql")) { terminal =>
    if (request.asksPassword && terminal.readSecret("Enter password: ") == Input.CtrlC) 130
    else
      try Using.resource(Mysql.connect(request.database)) { connection =>
          val prompt = new MysqlPrompt(terminal, connection, request)
          request.statements.map(prompt.runOnly).getOrElse {
            terminal.out.println("Welcome to the MySQL monitor.  Commands end with ; or \\g.\n" +
              "The server is H2 in its MySQL mode, and can only be read. Type 'help;' for help.\n")
            try prompt.loop()
            finally terminal.out.println("Bye")
          }
        }
      catch {
        case error: SQLException =>
          terminal.err.println(MysqlErrors.describe(error, ""))
          1
      }
  }
}
