package sparring.shells

import java.nio.charset.StandardCharsets.UTF_8

import org.apache.spark.SPARK_VERSION
import sparring.habits.Caller
import sparring.{Application, Background, Program, Session, SharedContext, Zygote}

import scala.util.Using

/** Spark's shells, when somebody can type. `read` gives the text of a file on the local disk. */
object Shells {
  private val Logo =
    s"""Welcome to
       |      ____              __
       |     / __/__  ___ _____/ /__
       |    _\\ \\/ _ \\/ _ `/ __/  '_/
       |   /___/ .__/\\_,_/_/ /_/\\_\\   version $SPARK_VERSION
       |      /_/
       |""".stripMargin

  /** Python reads its own lines, in a fork of the zygote. This side only lasts as long. */
  def pyspark(caller: Caller, program: Program): Int = Using.Manager { use =>
    val terminal = use(new Terminal(caller, "pyspark"))
    val application = use(Application.open(named(program, "PySparkShell"), terminal.streams))
    application.recordLaunch()
    Background.start("start context")(SharedContext.get())
    Zygote.start()
    terminal.out.println(Logo)
    caller.send('z', application.env.map { case (name, value) => s"$name=$value" }.mkString("\u0000").getBytes(UTF_8))
    caller.nextFrame()._2.head.toInt
  }.get

  def sparkShell(caller: Caller, program: Program, files: Seq[String], read: String => String): Int =
    withSession(caller, "spark-shell", named(program, "Spark shell")) { (terminal, session) =>
      terminal.out.println(Logo)
      terminal.out.println(s"Using Scala ${scala.util.Properties.versionString}. Type :help for more information.")
      terminal.out.println("Spark context available as 'sc'. Spark session available as 'spark'.")
      val prompt = new ScalaPrompt(terminal, session, read)
      files.foreach(prompt.loadFile)
      prompt.loop()
    }

  def sql(caller: Caller, program: Program, read: String => String): Int = {
    val shell = if (program.asHive) "hive" else "spark-sql"
    withSession(caller, shell, named(program, shell).copy(code = "")) { (terminal, session) =>
      terminal.err.println(s"Statements are run by Spark SQL $SPARK_VERSION. End each with ; and leave with exit;")
      val prompt = new SqlPrompt(terminal, session, read)
      prompt.run(program.code)
      prompt.loop()
    }
  }

  /** Keeps an application open for the Python process that asks, which reads its id. */
  def join(caller: Caller): Int = {
    Using.Manager { use =>
      val terminal = use(new Terminal(caller, "python"))
      val application = use(Application.open(Program("python", caller.args.head, ""), terminal.streams))
      Zygote.start()
      caller.out.print(application.id)
      caller.nextFrame()
    }
    0
  }

  private def named(program: Program, name: String): Program =
    program.copy(conf = Map("spark.app.name" -> name) ++ program.conf)

  private def withSession(caller: Caller, shell: String, program: Program)(work: (Terminal, Session) => Int): Int =
    Using.Manager { use =>
      val terminal = use(new Terminal(caller, shell))
      work(terminal, use(new Session(program, terminal.streams)))
    }.get
}
