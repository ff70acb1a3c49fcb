package sparring

import org.apache.spark.SparkConf

/** Where the lab meets the commands, launch options and old idioms that learners bring from a cluster. */
object Habits {

  /** Imported into every Scala script. */
  val scalaImports: Seq[String] = Nil

  /** Called once, while the lab starts. */
  def start(): Unit = ()

  /** Called before each run's inputs are loaded. */
  def reset(): Unit = ()

  def loadJdbc(table: String, columns: Seq[(String, String)], csv: Array[Byte], digest: String): Unit =
    throw new UnsupportedOperationException("This lab has no JDBC database.")

  /** The Spark settings that a launch line stands for. */
  def settings(launchOptions: Seq[String]): Map[String, String] = Map.empty

  /** Called before each SparkContext is built, after what was asked for has been recorded. */
  def configure(conf: SparkConf): Unit = ()

  def modernize(file: String, code: String): String = code

  /** The exit code of a statement that is a command, or None if it is SQL. */
  def sqlCommand(statement: String): Option[Int] = None
}
