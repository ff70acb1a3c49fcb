package sparring.shells

import java.nio.charset.StandardCharsets.UTF_8

import sparring.Outcome._
import sparring.{Json, Result, ScalaCompiler, Session}

import scala.annotation.tailrec
import scala.util.{Failure, Success, Try}

/** `spark-shell`. `read` gives the text of a file on the local disk. */
final class ScalaPrompt(terminal: Terminal, session: Session, read: String => String) extends Prompt(terminal) {
  import terminal.out

  private case class Command(usage: String, meaning: String, act: String => Unit)

  private val commands = Seq(
    Command("help", "lists these commands", _ => help()),
    Command("history", "lists what has been run", _ => history.foreach(out.println)),
    Command("load FILE", "runs a file from the local disk", loadFile),
    Command("paste [FILE]", "takes many lines as one, until Ctrl-D", paste),
    Command("quit", "leaves the shell", _ => exit(0)),
    Command("sh COMMAND", "runs a Bash command", shell),
    Command("silent", "turns the printing of results off or on", _ => isSilent = !isSilent),
    Command("type EXPRESSION", "prints its type without running it", printType)
  )
  private val Colon = """(?s):([a-z]+)\s*(.*)""".r
  private val Named = """(?s)(\w+): .*""".r

  private var history = Vector.empty[String]
  private var isSilent = false
  @volatile private var lastName = ""

  protected def prompt = "\nscala> "
  protected def continuation = "     | "
  protected def isComplete(text: String): Boolean = text.isBlank || ScalaCompiler.isComplete(text)
  protected def isCommand(line: String): Boolean = Colon.matches(line)

  protected def completions(before: String): Seq[String] =
    if (before.matches(":\\w*")) commands.map(_.usage.takeWhile(_ != ' ')).filter(_.startsWith(before.tail))
    else session.completions(before)

  override protected def givesUp(text: String): Boolean = {
    val isStuck = !isPasted && text.endsWith("\n\n\n") && !text.contains("\"\"\"")
    if (isStuck) out.println("You typed two blank lines.  Starting a new command.")
    isStuck
  }

  def loadFile(path: String): Unit = Try(read(path.stripSuffix(";").stripPrefix("\"").stripSuffix("\""))) match {
    case Failure(missing) => out.println(missing.getMessage)
    case Success(text) =>
      out.println(s"Loading $path...")
      load(text.replaceAll("(?m)^[ \t]*:pa(ste)?[ \t]*$", ""))
  }

  protected def run(text: String): Unit = text.trim match {
    case Colon(name, argument) =>
      commands.find(_.usage.startsWith(name)).fold(out.println(s"$name: no such command.  Type :help for help."))(
        _.act(argument))
    // A line that starts with a dot goes on from the last result, or in a paste from the value that was being defined.
    case call if call.matches("(?s)\\.[A-Za-z].*") =>
      val definition = history.lastOption.filter(last => isPasted && last.matches("(?s)va[lr] .*"))
      evaluate(definition.fold(lastName + call)(last => s"$last\n$call"))
    case _ => evaluate(text)
  }

  private def evaluate(code: String): Unit = {
    history :+= code.trim
    report(code)(show)
  }

  private def report(code: String)(show: Result => Unit): Unit =
    session.evaluate(code, show, () => terminal.isInterrupted) match {
      case Done =>
      case Cancelled => out.println("\nCancelled.")
      case Exited(exitCode) => exit(exitCode)
      case Failed(error) =>
        out.println(error)
        for (number <- error.line; line <- code.linesIterator.drop(number - 1).nextOption()) {
          out.println(s"       ${line.trim}")
        }
    }

  private def show(result: Result): Unit = for (line <- result.lines) {
    Some(line).collect { case Named(name) => lastName = name }
    if (!isSilent) out.println(line)
  }

  private def help(): Unit = {
    out.println("Commands can be shortened, as :q for :quit.")
    for (command <- commands) out.println(f":${command.usage}%-18s${command.meaning}")
  }

  private def shell(script: String): Unit =
    report(s"_root_.sparring.Habits.shell(${new String(Json.write(script), UTF_8)})")(_ => ())

  private def printType(expression: String): Unit =
    report(s"def `its type` = $expression")(_.lines.foreach(line => out.println(line.stripPrefix("its type: "))))

  private def paste(argument: String): Unit =
    if (argument.nonEmpty && argument != "-raw") loadFile(argument)
    else {
      out.println("// Entering paste mode (ctrl-D to finish)\n")
      for (text <- pasted("")) {
        out.println("// Exiting paste mode, now interpreting.\n")
        terminal.record(text)
        evaluate(text)
      }
    }

  @tailrec private def pasted(text: String): Option[String] = terminal.read("", _ => Nil) match {
    case Input.Line(line, _) => pasted(s"$text$line\n")
    case Input.CtrlD => Some(text)
    case Input.CtrlC => None
  }
}
