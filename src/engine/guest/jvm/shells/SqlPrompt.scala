package sparring.shells

import org.apache.spark.sql.classic.DataFrame
import sparring.Outcome._
import sparring.{Result, Session, SqlEvaluator, SqlStatements}

import scala.util.{Failure, Success, Try}

/** `hive` and `spark-sql`. `read` gives the text of a file on the local disk. */
final class SqlPrompt(terminal: Terminal, session: Session, read: String => String) extends Prompt(terminal) {
  import terminal.err

  private val isHive = session.application.program.asHive
  private val Source = """(?is)source\s+(.+)""".r
  private val Untimed = """(?is)(set|reset|dfs)\b.*|!.*""".r

  protected def prompt: String = s"${if (isHive) "hive" else "spark-sql"}${database.fold("")(name => s" ($name)")}> "
  protected def continuation: String = " " * (prompt.length - 2) + "> "
  protected def isComplete(text: String): Boolean = SqlStatements.areEnded(text)
  protected def isCommand(line: String): Boolean = line.matches("(?i)exit|quit")
  protected def completions(before: String): Seq[String] = session.completions(before)

  /** Unlike a file, a shell goes on after a statement that fails. */
  def run(text: String): Unit = for (statement <- SqlStatements.split(text) if isGoingOn) statement.text match {
    case Source(path) =>
      Try(read(path)) match {
        case Success(script) => run(script)
        case Failure(missing) => err.println(missing.getMessage)
      }
    case sql => evaluate(sql)
  }

  private def database: Option[String] = {
    val application = session.application
    val spark = Option.when(application.hasSession)(application.session())
    val setting = spark.fold(application.program.conf)(_.conf.getAll).get(SqlPrompt.ShowsDatabase)
    Option.when(setting.exists(_.equalsIgnoreCase("true")))(spark.fold("default")(_.catalog.currentDatabase))
  }

  private def evaluate(sql: String): Unit = {
    val start = System.nanoTime
    var lines = Seq.empty[String]
    var rows = 0
    def fetch(result: Result): Unit = {
      lines = result.lines
      rows = lines.size - (if (SqlEvaluator.printsHeader(result.value.asInstanceOf[DataFrame])) 1 else 0)
    }
    session.evaluate(sql, fetch, () => terminal.isInterrupted) match {
      case Exited(code) => exit(code)
      case Cancelled => err.println("\nCancelled.")
      case Failed(error) => err.println(s"${if (isHive) "FAILED" else "Error in query"}: ${error.message}")
      case Done =>
        val seconds = (System.nanoTime - start) / 1e9
        val isTimed = !Untimed.matches(sql)
        if (isHive && isTimed) err.println("OK")
        terminal.printLines(lines)
        val fetched = if (rows == 0) "" else s", Fetched${if (isHive) ":" else ""} $rows row(s)"
        if (isTimed) err.println(f"Time taken: $seconds%.3f seconds$fetched")
    }
  }
}

object SqlPrompt {
  val ShowsDatabase = "hive.cli.print.current.db"
}
