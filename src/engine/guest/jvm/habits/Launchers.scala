package sparring.habits

import java.io.{File, InputStream, StringReader}
import java.nio.charset.StandardCharsets.UTF_8
import java.nio.file.Files
import java.util.Properties
import scala.jdk.CollectionConverters._
import scala.util.Using
import sparring.shells.Shells
import sparring.{Application, Places, Program, ProgramResult, Programs, ShellRunner, Streams}

/** `spark-submit` and the three shells. Each runs its code as a program of the lab, with a context of its own. */
object Launchers {
  private case class Code(file: String, text: String)

  def submit(caller: Caller): Int = launched(caller) { launch =>
    launch.application match {
      case Nil =>
        caller.err.println(Launch.Usage)
        255
      case script :: _ if script.toLowerCase.endsWith(".py") =>
        Actions.submitted()
        run(caller, launch, "python", read(caller, script), interactive = false)
      case other :: _ =>
        throw new CommandError(s"$other is not a .py file. Scala needs no jar here: run the .scala file itself.")
    }
  }

  def pyspark(caller: Caller): Int = launched(caller) { launch =>
    if (launch.application.nonEmpty) throw new CommandError("Since Spark 2.0 a script is run by spark-submit.")
    if (caller.readsTerminal) Shells.pyspark(caller, programOf(caller, launch, "python", Code("<stdin>", "")))
    else run(caller, launch, "python", joined(caller, typed(caller)))
  }

  def sparkShell(caller: Caller): Int = launched(caller) { launch =>
    val files = launch.values("-i", "-I")
    if (caller.readsTerminal) {
      Shells.sparkShell(caller, programOf(caller, launch, "scala", Code("<console>", "")), files, typedFile(caller))
    } else {
      val code = joined(caller, files.map(read(caller, _)) ++ typed(caller))
      val text = code.text.replaceAll("(?m)^[ \t]*:(q|quit|pa|paste|silent)[ \t]*$", "")
      run(caller, launch, "scala", code.copy(text = text))
    }
  }

  def sql(caller: Caller): Int = launched(caller) { launch =>
    val asked = launch.values("-e").map(located(_, "<-e>")) ++ launch.values("-f").map(read(caller, _))
    val first = launch.values("-i").map(read(caller, _))
    val use = launch.values("--database").map(name => s"USE $name; ").mkString
    if (asked.isEmpty && caller.readsTerminal) {
      val code = Code("<console>", use + first.map(_.text).mkString("\n;"))
      Shells.sql(caller, programOf(caller, launch, "sql", code), typedFile(caller))
    } else {
      val code = joined(caller, first ++ (if (asked.isEmpty) typed(caller) else asked), ";")
      run(caller, launch, "sql", code.copy(text = use + code.text))
    }
  }

  private def launched(caller: Caller)(start: Launch => Int): Int = {
    val launch = Launch.parse(caller.args)
    val answer = launch.options.collectFirst {
      case ("--help" | "-h", _) => Launch.Usage
      case ("--version", _) => s"Spark version ${org.apache.spark.SPARK_VERSION}"
    }
    answer.foreach(caller.out.println)
    if (answer.isEmpty) start(launch) else 0
  }

  private def run(caller: Caller, launch: Launch, language: String, code: Code, interactive: Boolean = true): Int = {
    val program = programOf(caller, launch, language, code).copy(interactive = interactive)
    val streams = caller.streams.copy(in = InputStream.nullInputStream)
    val result = if (Application.isLive) asApplication(caller, program, streams) else Programs.run(program, streams)
    ShellRunner.launchedError = result.error
    result.exitCode
  }

  private def asApplication(caller: Caller, program: Program, streams: Streams): ProgramResult =
    Using.resource(Application.open(program, streams)) { application =>
      val thread = Thread.currentThread
      application.enter()
      caller.onHangUp = () => {
        application.cancelJobs()
        application.abandon(thread)
      }
      Programs.run(program.copy(env = application.env), streams)
    }

  private def programOf(caller: Caller, launch: Launch, language: String, code: Code): Program = {
    val conf = settings(launch, caller.file)
    val modules = conf.get("spark.submit.pyFiles").toSeq.flatMap(_.split(",")).map(caller.file)
    val pythonPath = modules.map(file => if (file.getName.endsWith(".py")) file.getParent else file.getPath)
    val env = caller.env + ("PYTHONPATH" -> (pythonPath ++ caller.env.get("PYTHONPATH")).mkString(":"))
    Program(language = language, file = code.file, code = code.text, args = launch.application.drop(1),
      conf = conf, cwd = caller.cwd, env = env, asHive = caller.command == "hive")
  }

  /** The JVM's own working directory is not the caller's, so files are named in full. */
  def settings(launch: Launch, file: String => File): Map[String, String] = {
    val properties = new Properties
    for (path <- launch.values("--properties-file")) properties.load(new StringReader(textOf(file(path))))
    (properties.asScala.toMap.map { case (key, value) => key -> value.trim } ++ launch.settings).map {
      case (key @ ("spark.files" | "spark.archives"), paths) =>
        key -> paths.split(",").map(path => if (path.contains(":/")) path else s"file://${file(path)}").mkString(",")
      case (key @ "spark.submit.pyFiles", paths) => key -> paths.split(",").map(file).mkString(",")
      case setting => setting
    }
  }

  private def textOf(file: File): String =
    if (file.isFile) new String(Files.readAllBytes(file.toPath), UTF_8)
    else throw new CommandError(s"$file: no such file on the local disk.")

  private def read(caller: Caller, path: String): Code =
    Code(caller.file(path).toPath.normalize.toString.stripPrefix(s"${Places.Home}/"), textOf(caller.file(path)))

  /** For a name that was typed at a prompt, where no Bash has expanded it. */
  private def typedFile(caller: Caller)(path: String): String =
    textOf(caller.file(path.replaceFirst("^~/", s"${Places.Home}/"))).stripPrefix("\uFEFF")

  private def typed(caller: Caller): Seq[Code] = Seq(caller.readInput()).filterNot(_.isBlank).map(located(_, "<stdin>"))

  /** Finds a here-document in the learner's script, so that an error in it has that script's line. */
  private def located(text: String, otherwise: String): Code = {
    val found = for ((name, whole) <- HomeScripts.all; at = whole.indexOf(text) if at >= 0)
      yield Code(name, whole.take(at).filter(_ == '\n') + text)
    found.nextOption().getOrElse(Code(otherwise, text))
  }

  private def joined(caller: Caller, parts: Seq[Code], separator: String = ""): Code = parts match {
    case Seq() =>
      throw new CommandError(
        s"No code was given, and nobody can type here. Write ${caller.command} <<'EOF', then the code, then EOF.")
    case _ => Code(parts.head.file, parts.map(_.text).mkString(s"\n$separator"))
  }
}
