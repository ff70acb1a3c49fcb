package sparring

import java.nio.charset.StandardCharsets.UTF_8

import com.fasterxml.jackson.databind.JsonNode

/**
 * One Spark application or shell script.
 *
 * @param language a key of `Programs.runners`
 * @param file what errors call it
 * @param conf Spark settings, as `spark-submit --conf` gives them
 * @param env added to the lab's environment
 * @param interactive a bare expression prints its value, as in a shell
 * @param asHive SQL runs with Hive's defaults rather than spark-sql's
 * @param cells a notebook's, which Python runs in place of `code`
 */
final case class Program(
    language: String,
    file: String,
    code: String,
    args: Seq[String] = Nil,
    conf: Map[String, String] = Map.empty,
    cwd: String = Places.Home,
    env: Map[String, String] = Map.empty,
    interactive: Boolean = false,
    asHive: Boolean = false,
    cells: Seq[JsonNode] = Nil
)

/** What went wrong in a learner's code, and where. A notice has the same fields. */
final case class RunError(file: Option[String], line: Option[Int], message: String) {
  def toMap: Map[String, Any] = Map("file" -> file, "line" -> line, "message" -> message)
  override def toString: String = (file.map(_ + line.fold("")(":" + _)).toSeq :+ message).mkString(": ")
}

final case class ProgramResult(exitCode: Int, error: Option[RunError] = None)

object ProgramResult {
  def failed(error: RunError): ProgramResult = ProgramResult(1, Some(error))
}

trait Runner {
  def run(program: Program, streams: Streams): ProgramResult
}

/** Runs programs. One may start another, as a shell script does with `spark-submit`. */
object Programs {
  private val runners = Map[String, Runner](
    "python" -> PythonRunner,
    "scala" -> ScalaRunner,
    "sql" -> SqlRunner,
    "shell" -> ShellRunner
  )

  @volatile private var latestError = Option.empty[RunError]

  /** A result has an error whenever its exit code is not 0. */
  def run(program: Program, streams: Streams): ProgramResult = {
    latestError = None
    Habits.review(program)
    val result =
      if (Application.current.nonEmpty) attempt(program, streams)
      else if (program.language == "shell") Stdio.sharing(streams)(attempt(program, streams))
      else Stdio.sharing(streams)(Contexts.application(program)(attempt(program, streams)))
    result.error.foreach(error => streams.err.write(s"$error\n".getBytes(UTF_8)))

    // A script that ends in failure after a program of its own failed is best explained by that program's error.
    val exited = RunError(Some(program.file), None, s"${program.file} ended with exit code ${result.exitCode}.")
    latestError = Option.when(result.exitCode != 0)(result.error.orElse(latestError).getOrElse(exited))
    result.copy(error = latestError)
  }

  private def attempt(program: Program, streams: Streams): ProgramResult =
    try runners(program.language).run(program, streams)
    catch {
      case failure: Throwable => ProgramResult.failed(RunError(Some(program.file), None, Failures.describe(failure)))
    }
}
