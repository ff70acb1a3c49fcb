package sparring

import java.io.OutputStream
import java.nio.charset.StandardCharsets.UTF_8

/** As at a prompt, a failed command does not end the script: the last command's exit code is the script's. */
object ShellRunner extends Runner {

  /** Evaluated on line 1 of `bash -c`, so that `$0` and the line numbers in bash's messages are the learner's. */
  private val Launch = """eval "$(<"$1")""""
  private val BashMessage = """.*?: line (\d{1,9}): .*""".r

  /** The error of the program that the script launched last. */
  @volatile var launchedError = Option.empty[RunError]

  override def run(program: Program, streams: Streams): ProgramResult = {
    launchedError = None
    val errors = new Ending(streams.err)
    val exitCode = Processes.withScratchFile(s"shift; ${program.code}".getBytes(UTF_8)) { script =>
      val command = Seq("bash", "-c", Launch, program.file, script.toString) ++ program.args
      Processes.run(command, program, streams.copy(err = errors))
    }
    val said = errors.lastLine
    if (exitCode == 0 || launchedError.exists(_.toString.trim.endsWith(said))) ProgramResult(exitCode)
    else {
      val line = Some(said).collect { case BashMessage(number) if said.startsWith(program.file) => number.toInt }
      val detail = if (said.isEmpty) "" else s" Its last message: $said"
      val message = Habits.explained(s"The script ended with exit code $exitCode.$detail")
      ProgramResult(exitCode, Some(RunError(Some(program.file), line, message)))
    }
  }

  /** Passes everything on, and remembers how it ended. */
  private final class Ending(to: OutputStream) extends OutputStream {
    private val Kept = 1000
    @volatile private var ending = Array.emptyByteArray

    def lastLine: String = new String(ending, UTF_8).trim.split('\n').last

    override def write(byte: Int): Unit = write(Array(byte.toByte), 0, 1)

    override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = {
      ending = (ending ++ bytes.slice(offset, offset + length)).takeRight(Kept)
      to.write(bytes, offset, length)
    }

    override def flush(): Unit = to.flush()
  }
}
