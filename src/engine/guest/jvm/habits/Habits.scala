package sparring

import java.nio.file.Paths
import java.sql.DriverManager
import org.apache.spark.SparkConf
import sparring.habits._

/** Makes the lab answer like the exam cluster. The rest of the lab reaches `habits/` only through here. */
object Habits {
  val scalaImports: Seq[String] = Seq("sparring.habits.OldIdioms.OldDataset")

  /** Where today's Spark refuses what 2.4 took, or stores a table differently. */
  private val LikeSpark24 = Map(
    "spark.sql.legacy.createHiveTableByDefault" -> "true",
    "spark.sql.legacy.charVarcharAsString" -> "true",
    "spark.sql.legacy.allowNonEmptyLocationInCTAS" -> "true",
    "spark.sql.legacy.allowUntypedScalaUDF" -> "true",
    "spark.sql.legacy.keepCommandOutputSchema" -> "true",
    "spark.sql.legacy.setCommandRejectsSparkCoreConfs" -> "false",
    "spark.sql.analyzer.failAmbiguousSelfJoin" -> "false",
    "spark.sql.storeAssignmentPolicy" -> "LEGACY",
    "spark.sql.extensions" -> classOf[HiveFunctions].getName
  )

  /** Avro, CSV and the MySQL driver are on the class path already. */
  private val BuiltIn = "(?i)avro|spark-csv|mysql".r

  def start(): Unit = {
    DriverManager.registerDriver(new MysqlDriver)
    Commands.restart()
  }

  def reset(): Unit = {
    Commands.restart()
    Mysql.reset()
  }

  def loadJdbc(table: String, columns: Seq[(String, String)], csv: Array[Byte], digest: String): Unit =
    Mysql.offer(Mysql.Table(table, columns, csv, digest))

  def settings(launchOptions: Seq[String]): Map[String, String] =
    try Launchers.settings(Launch.parse(launchOptions), Paths.get(Places.Home).resolve(_).toFile)
    catch {
      case mistake: CommandError =>
        Notices.add(s"The launch line was ignored. ${mistake.getMessage}")
        Map()
    }

  /** Called before every SparkContext is built. */
  def configure(conf: SparkConf): Unit = {
    for ((key, value) <- LikeSpark24) conf.setIfMissing(key, value)
    for (key <- Seq("spark.jars", "spark.jars.packages"); names <- conf.getOption(key); name <- names.split(",")) {
      if (name.nonEmpty && BuiltIn.findFirstIn(name).isEmpty) {
        Notices.add(s"$name was not loaded: the lab takes no other libraries.")
      }
    }
    conf.remove("spark.jars")
  }

  def modernize(file: String, code: String): String = OldIdioms.modernize(file, code)

  /** Hive's `dfs -ls;` and `!ls;`. Gives the exit code, or nothing for ordinary SQL. */
  def sqlCommand(statement: String): Option[Int] = Option(statement.trim).collect {
    case s"!$script" => run(Seq("bash", "-c", script))
    case command if command.matches("(?is)dfs\\s+-.*") => run(Seq("hdfs", "dfs") ++ command.split("\\s+").tail)
  }

  /** A command typed amid Scala code. */
  def shell(script: String): Unit = run(Seq("bash", "-c", script))

  private def run(command: Seq[String]): Int = scala.sys.process.Process(command).!
}
