package sparring

import java.nio.charset.StandardCharsets.UTF_8

/**
 * One Spark application or shell script.
 *
 * @param language a key of `Programs.runners`
 * @param file what errors call it
 * @param conf Spark settings, as `spark-submit --conf` gives them
 * @param env added to the lab's environment
 * @param interactive a bare expression prints its value, as in a shell
 * @param asHive SQL runs with Hive's defaults rather than spark-sql's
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
    asHive: Boolean = false
)

final case class Problem(file: Option[String], line: Option[Int], message: String) {
  def toMap: Map[String, Any] = Map("file" -> file, "line" -> line, "message" -> message)
  override def toString: String = (file.map(_ + line.fold("")(":" + _)).toSeq :+ message).mkString(": ")
}

final case class Outcome(exitCode: Int, error: Option[Problem] = None)

object Outcome {
  def failed(problem: Problem): Outcome = Outcome(1, Some(problem))
}

trait Runner {
  def run(program: Program, streams: Streams): Outcome
}

/** Runs programs. One may start another, as a shell script does with `spark-submit`. */
object Programs {
  private val runners = Map[String, Runner](
    "python" -> PythonRunner,
    "scala" -> ScalaRunner,
    "sql" -> SqlRunner,
    "shell" -> ShellRunner
  )

  @volatile private var latestError = Option.empty[Problem]

  /** An outcome has an error whenever its exit code is not 0. */
  def run(program: Program, streams: Streams): Outcome = {
    latestError = None
    Habits.review(program)
    val outcome = Stdio.sharing(streams) {
      if (program.language == "shell") attempt(program, streams)
      else Contexts.application(program)(attempt(program, streams))
    }
    outcome.error.foreach(problem => streams.err.write(s"$problem\n".getBytes(UTF_8)))

    // A script that ends in failure after a program of its own failed is best explained by that program's error.
    val exited = Problem(Some(program.file), None, s"${program.file} ended with exit code ${outcome.exitCode}.")
    latestError = Option.when(outcome.exitCode != 0)(outcome.error.orElse(latestError).getOrElse(exited))
    outcome.copy(error = latestError)
  }

  private def attempt(program: Program, streams: Streams): Outcome =
    try runners(program.language).run(program, streams)
    catch { case failure: Throwable => Outcome.failed(Problem(Some(program.file), None, Failures.describe(failure))) }
}
