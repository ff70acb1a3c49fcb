package sparring

import java.nio.file.Paths
import java.sql.DriverManager
import org.apache.spark.SparkConf
import sparring.habits._

/** Makes the lab answer like the exam cluster. The rest of the lab reaches `habits/` only through here. */
object Habits {
  val scalaImports: Seq[String] = Seq(
    "scala.collection.parallel.CollectionConverters._", "sparring.habits.OldScala._", "sparring.habits.OldSpark._")

  private val Extensions =
    Seq(classOf[HiveFunctions], classOf[hive.HiveExtensions], classOf[spark24.Spark24Extensions]).map(_.getName)

  /** Avro, CSV and the MySQL driver are on the class path already. */
  private val BuiltIn = "(?i)avro|spark-csv|mysql".r

  def start(): Unit = {
    DriverManager.registerDriver(new MysqlDriver)
    Commands.restart()
  }

  def reset(): Unit = {
    Commands.restart()
    Mysql.reset()
    Actions.reset()
    yarn.ScriptApplications.reset()
    spark24.Newer.reset()
  }

  def loadJdbc(table: String, columns: Seq[(String, String)], csv: Array[Byte], digest: String): Unit =
    Mysql.offer(Mysql.Table(table, columns, csv, digest))

  def actions: Map[String, Any] = Actions.description

  def settings(launchOptions: Seq[String]): Map[String, String] =
    try Launchers.settings(Launch.parse(launchOptions), Paths.get(Places.Home).resolve(_).toFile)
    catch {
      case mistake: CommandError =>
        Notices.add(s"The launch line was ignored. ${mistake.getMessage}")
        Map()
    }

  /** Called before every SparkContext is built. */
  def configure(conf: SparkConf): Unit = {
    conf.set("spark.sql.extensions", (Extensions ++ conf.getOption("spark.sql.extensions")).distinct.mkString(","))
    for (key <- Seq("spark.jars", "spark.jars.packages"); names <- conf.getOption(key); name <- names.split(",")) {
      if (name.nonEmpty && BuiltIn.findFirstIn(name).isEmpty) {
        Notices.add(s"$name was not loaded: the lab takes no other libraries.")
      }
    }
    conf.remove("spark.jars")
  }

  def modernize(file: String, code: String): String = OldIdioms.modernize(file, OctalEscapes.replace(code))

  /** Called before every program. */
  def review(program: Program): Unit = CourseData.notice(program.file, program.code)

  /** An error's message, after a hint if there is one. */
  def explained(message: String): String = OtherDisk.explained(message)

  /** Hive's `dfs -ls;` and `!ls;`. Gives the exit code, or nothing for ordinary SQL. */
  def sqlCommand(statement: String): Option[Int] = Option(statement.trim).collect {
    case s"!$script" => run(Seq("bash", "-c", script))
    case command if command.matches("(?is)dfs\\s+-.*") => run(Seq("hdfs", "dfs") ++ command.split("\\s+").tail)
  }

  /** A command typed amid Scala code. */
  def shell(script: String): Unit = run(Seq("bash", "-c", script))

  /** Its output goes where this thread's does, however many other programs are running. */
  private def run(command: Seq[String]): Int =
    Processes.run(command, Program("shell", command.head, ""), Stdio.current)
}
