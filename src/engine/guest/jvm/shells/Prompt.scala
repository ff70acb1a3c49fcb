package sparring.shells

/** Reads statements at a terminal and runs them, until one of them or Ctrl-D ends the shell. */
abstract class Prompt(terminal: Terminal) {
  protected def prompt: String
  protected def continuation: String
  protected def isComplete(text: String): Boolean
  protected def completions(before: String): Seq[String]

  /** Calls `exit` to end the shell. */
  protected def run(text: String): Unit

  /** A line that the shell answers itself, with no terminator, when no statement is under way. */
  protected def isCommand(line: String): Boolean

  /** Whether what has been typed of an unfinished statement is given up. */
  protected def givesUp(text: String): Boolean = false

  /** Whether the last line came together with others. */
  protected var isPasted = false

  private var unfinished = ""
  private var wasAhead = false
  private var exitCode = Option.empty[Int]

  protected def exit(code: Int): Unit = exitCode = Some(code)

  def loop(): Int = {
    while (exitCode.isEmpty) {
      terminal.read(if (unfinished.isEmpty) prompt else continuation, line => completions(unfinished + line)) match {
        case Input.CtrlC => unfinished = ""
        case Input.CtrlD => exit(0)
        case Input.Line(text, hasMore) =>
          isPasted = wasAhead || hasMore || text.contains('\n')
          wasAhead = hasMore
          accept(text)(terminal.record)
          if (unfinished.nonEmpty && givesUp(unfinished)) unfinished = ""
      }
    }
    exitCode.get
  }

  /** A file's text, which is not recorded as typed. */
  protected def load(text: String): Unit = {
    accept(text)(_ => ())
    finish(_ => ())
  }

  /** Lines that come together run together, so that one may go on from the last with a dot or an `else`. */
  private def accept(text: String)(record: String => Unit): Unit = {
    for (line <- text.split("\r?\n", -1) if isGoingOn) {
      val isOwn = isCommand(line.trim) && isComplete(unfinished)
      if (isOwn) finish(record)
      if (unfinished.nonEmpty || !line.isBlank) unfinished += s"$line\n"
      if (isOwn) finish(record)
    }
    if (!isGoingOn || isComplete(unfinished)) finish(record)
  }

  private def finish(record: String => Unit): Unit = {
    val text = unfinished
    unfinished = ""
    if (text.nonEmpty && isGoingOn) {
      record(text)
      run(text)
    }
  }

  protected def isGoingOn: Boolean = exitCode.isEmpty && !terminal.isInterrupted
}
