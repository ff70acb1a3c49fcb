package sparring.habits

import java.io.{ByteArrayInputStream, InputStreamReader}
import java.nio.charset.StandardCharsets.UTF_8
import java.sql.{Connection, DriverPropertyInfo, SQLException, SQLFeatureNotSupportedException}
import java.util.Properties
import scala.collection.mutable
import scala.util.Using
import scala.util.matching.Regex.quoteReplacement

/** The "MySQL server": H2 in its MySQL mode, with a schema for each database. Learners may only read it. */
object Mysql {
  case class Table(name: String, columns: Seq[(String, String)], csv: Array[Byte], digest: String) {
    def quotedName: String = name.split('.').map(quote).mkString(".")
    def identity: (String, Seq[(String, String)], String) = (name, columns, digest)
  }

  private val Url = "jdbc:h2:mem:mysql;MODE=MySQL;DATABASE_TO_LOWER=TRUE;CASE_INSENSITIVE_IDENTIFIERS=TRUE"

  /** Spark 2.4 read MySQL's FLOAT as a double, and its small integers as ints. */
  private val Types = Map("string" -> "VARCHAR(65535)", "float" -> "DOUBLE PRECISION", "double" -> "DOUBLE PRECISION",
    "tinyint" -> "INTEGER", "smallint" -> "INTEGER")
  private val Quoted = """'(?:[^'\\]++|\\.|'')*+'|"(?:[^"\\]++|\\.|"")*+"|`[^`]*`""".r
  private val Escapes = Map("n" -> "\n", "t" -> "\t", "r" -> "\r", "%" -> "\\%", "_" -> "\\_")
  private val offered = mutable.Buffer[Table]()
  private var loaded = Seq[Table]()

  /** Held open, as the database lasts only while it has a connection. */
  private lazy val owner = {
    val connection = open("owner")
    connection.createStatement.execute("CREATE USER learner PASSWORD ''")
    connection
  }

  def reset(): Unit = synchronized(offered.clear())

  def offer(table: Table): Unit = synchronized(offered += table)

  /** Tables are loaded at the first connection, and stay for the next run that has the same ones. */
  def connect(database: String): Connection = synchronized {
    if (database.nonEmpty && !offered.exists(_.name.startsWith(s"$database."))) {
      throw new SQLException(s"Unknown database '$database'", "42000", 1049)
    }
    Using.resource(owner.createStatement) { statement =>
      for (table <- loaded if !offered.exists(_.identity == table.identity)) {
        statement.execute(s"DROP TABLE IF EXISTS ${table.quotedName}")
      }
    }
    for (table <- offered if !loaded.exists(_.identity == table.identity)) load(table)
    loaded = offered.toSeq
    val connection = open("learner")
    if (database.nonEmpty) connection.setSchema(database)
    Actions.watched(connection)
  }

  private def open(user: String): Connection = {
    val login = new Properties
    login.put("user", user)
    login.put("password", "")
    new org.h2.Driver().connect(Url, login)
  }

  private def quote(name: String) = s"`$name`"

  private def load(table: Table): Unit = Using.Manager { use =>
    val columns = table.columns.map { case (name, kind) => s"${quote(name)} ${Types.getOrElse(kind, kind)}" }
    use(owner.createStatement).execute(
      s"""CREATE SCHEMA IF NOT EXISTS ${quote(table.name.takeWhile(_ != '.'))};
          DROP TABLE IF EXISTS ${table.quotedName};
          CREATE TABLE ${table.quotedName} (${columns.mkString(", ")});
          GRANT SELECT ON ${table.quotedName} TO learner""")
    val places = columns.map(_ => "?").mkString(",")
    val insert = use(owner.prepareStatement(s"INSERT INTO ${table.quotedName} VALUES ($places)"))
    val text = new InputStreamReader(new ByteArrayInputStream(table.csv), UTF_8)
    val rows = use(new org.h2.tools.Csv().read(text, table.columns.map(_._1).toArray))
    while (rows.next()) {
      for (column <- 1 to columns.size) insert.setString(column, rows.getString(column))
      insert.executeUpdate()
    }
  }.get

  /** MySQL also takes a string in double quotes, and backslash escapes in it. H2 takes neither. */
  def inH2Spelling(sql: String): String = Quoted.replaceAllIn(sql,
    found =>
      quoteReplacement(found.matched match {
        case name if name.startsWith("`") => name
        case literal =>
          val quote = literal.take(1)
          val text = s"\\\\(.)|$quote($quote)".r.replaceAllIn(literal.drop(1).dropRight(1),
            escape =>
              quoteReplacement(Option(escape.group(1)).fold(quote)(letter => Escapes.getOrElse(letter, letter))))
          s"'${text.replace("'", "''")}'"
      }))
}

/** Takes `jdbc:mysql://` with any host, user and password. */
class MysqlDriver extends java.sql.Driver {
  private val Address = """(?i)jdbc:mysql://[^/?]*/?([^/?;]*).*""".r

  def acceptsURL(url: String): Boolean = Address.matches(url)

  def connect(url: String, properties: Properties): Connection = url match {
    case Address(database) => speakingMysql(Mysql.connect(database))
    case _ => null
  }

  private def speakingMysql(connection: Connection): Connection =
    Actions.intercepted(connection, classOf[Connection]) { (name, args, call) =>
      if (name == "prepareStatement") args(0) = Mysql.inH2Spelling(args(0).toString)
      call()
    }

  def getPropertyInfo(url: String, properties: Properties): Array[DriverPropertyInfo] = Array()
  def getMajorVersion: Int = 5
  def getMinorVersion: Int = 1
  def jdbcCompliant: Boolean = false
  def getParentLogger: java.util.logging.Logger = throw new SQLFeatureNotSupportedException
}
