package sparring.habits

import java.io.{ByteArrayInputStream, InputStreamReader}
import java.nio.charset.StandardCharsets.UTF_8
import java.sql.{Connection, DriverPropertyInfo, SQLException, SQLFeatureNotSupportedException, Statement}
import java.util.Properties
import scala.collection.mutable
import scala.util.Using
import scala.util.matching.Regex.quoteReplacement
import sparring.Background

/** The "MySQL server": H2 in its MySQL mode, with a schema for each database. Learners may only read it. */
object Mysql {
  case class Table(name: String, columns: Seq[(String, String)], csv: Array[Byte], digest: String) {
    val Array(database, shortName) = name.split('.'): @unchecked
    def quotedName: String = name.split('.').map(quote).mkString(".")
    def identity: (String, Seq[(String, String)], String) = (name, columns, digest)
  }

  /** H2's schema for a connection that has chosen none. */
  val NoDatabase = "public"

  private val Url = "jdbc:h2:mem:mysql;MODE=MySQL;DATABASE_TO_LOWER=TRUE;CASE_INSENSITIVE_IDENTIFIERS=TRUE"

  /** Spark 2.4 read MySQL's FLOAT as a double, and its small integers as ints. */
  private val Types = Map("string" -> "VARCHAR(65535)", "float" -> "DOUBLE PRECISION", "double" -> "DOUBLE PRECISION",
    "tinyint" -> "INTEGER", "smallint" -> "INTEGER")
  private val Quoted = """'(?:[^'\\]++|\\.|'')*+'|"(?:[^"\\]++|\\.|"")*+"|`[^`]*`""".r
  private val Escapes = Map("n" -> "\n", "t" -> "\t", "r" -> "\r", "%" -> "\\%", "_" -> "\\_")
  private val offered = mutable.LinkedHashMap[String, Table]()
  private var created = Seq[Table]()
  private val filled = mutable.Set[String]()

  /** Held open, as the database lasts only while it has a connection. */
  private lazy val owner = {
    val connection = open("owner")
    connection.createStatement.execute("CREATE USER learner PASSWORD ''")
    connection
  }

  def reset(): Unit = synchronized(offered.clear())

  /** Takes the place of an earlier table of that name. */
  def offer(table: Table): Unit = synchronized(offered(table.name) = table)

  def tables: Seq[Table] = synchronized(offered.values.toSeq)

  def assertExists(database: String): Unit =
    if (!tables.exists(_.database == database)) throw new SQLException(s"Unknown database '$database'", "42000", 1049)

  def connect(database: String): Connection = synchronized {
    if (database.nonEmpty) assertExists(database)
    prepareFor("")
    val connection = open("learner")
    if (database.nonEmpty) connection.setSchema(database)
    Actions.watched(preparing(connection, classOf[Connection]))
  }

  /** Every method that takes SQL takes it first. */
  private def preparing[T](target: T, kind: Class[T]): T = Actions.intercepted(target, kind) { (name, args, call) =>
    Option(args).flatMap(_.headOption).collect { case sql: String => prepareFor(sql) }
    if (name == "createStatement") preparing(call().asInstanceOf[Statement], classOf[Statement]) else call()
  }

  /** A table gets its rows when a statement first names it, and stays for the next run that has the same one. */
  private def prepareFor(sql: String): Unit = synchronized {
    for (table <- created if !tables.exists(_.identity == table.identity)) {
      execute(s"DROP TABLE IF EXISTS ${table.quotedName}")
    }
    tables.filterNot(table => created.exists(_.identity == table.identity)).foreach(create)
    created = tables
    val words = sql.toLowerCase.split("\\W+").toSet
    tables.filter(table => words(table.shortName.toLowerCase) && !filled(table.name)).foreach(fill)
  }

  private def execute(sql: String): Unit = Using.resource(owner.createStatement)(_.execute(sql))

  private def open(user: String): Connection = {
    val login = new Properties
    login.put("user", user)
    login.put("password", "")
    new org.h2.Driver().connect(Url, login)
  }

  private def quote(name: String) = s"`$name`"

  private def create(table: Table): Unit = {
    val columns = table.columns.map { case (name, kind) => s"${quote(name)} ${Types.getOrElse(kind, kind)}" }
    execute(s"""CREATE SCHEMA IF NOT EXISTS ${quote(table.database)};
          DROP TABLE IF EXISTS ${table.quotedName};
          CREATE TABLE ${table.quotedName} (${columns.mkString(", ")});
          GRANT SELECT ON ${table.quotedName} TO learner""")
    filled -= table.name
  }

  /** On a thread of its own, so that Ctrl-C cannot leave a table with half its rows. */
  private def fill(table: Table): Unit = {
    Background.start("mysql table")(insertRows(table)).await()
    filled += table.name
  }

  private def insertRows(table: Table): Unit = Using.Manager { use =>
    execute(s"TRUNCATE TABLE ${table.quotedName}")
    val places = table.columns.map(_ => "?").mkString(",")
    val insert = use(owner.prepareStatement(s"INSERT INTO ${table.quotedName} VALUES ($places)"))
    val text = new InputStreamReader(new ByteArrayInputStream(table.csv), UTF_8)
    val rows = use(new org.h2.tools.Csv().read(text, table.columns.map(_._1).toArray))
    while (rows.next()) {
      for (column <- 1 to table.columns.size) insert.setString(column, rows.getString(column))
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
