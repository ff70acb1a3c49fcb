package sparring.habits

import java.lang.reflect.{InvocationTargetException, Proxy}
import java.sql.{CallableStatement, Connection, PreparedStatement, Statement}
import scala.collection.mutable

/** What a run did that its files cannot show, for a problem that requires a method. */
object Actions {
  private val MostQueries = 1000
  private val LongestQuery = 4000

  private val queries = mutable.LinkedHashSet.empty[(Int, String)]
  private var connections = 0
  private var applications = 0

  def reset(): Unit = synchronized {
    queries.clear()
    applications = 0
  }

  def submitted(): Unit = synchronized(applications += 1)

  def description: Map[String, Any] = synchronized {
    val sent = queries.toSeq.map { case (connection, sql) => Map("connection" -> connection, "sql" -> sql) }
    Map("queries" -> sent, "applications" -> applications)
  }

  /** What has happened since this was last called. */
  def take(): Map[String, Any] = synchronized {
    try description
    finally reset()
  }

  /** The same connection, with each query that it runs written down. */
  def watched(connection: Connection): Connection = {
    val id = synchronized { connections += 1; connections }
    intercepted(connection, classOf[Connection]) { (_, _, call) =>
      call() match {
        case callable: CallableStatement => callable
        // H2 prints a prepared statement as its own number, its SQL and the values of its parameters.
        case prepared: PreparedStatement =>
          recording(id, prepared, classOf[PreparedStatement])(_ => prepared.toString.dropWhile(_ != ' '))
        case plain: Statement => recording(id, plain, classOf[Statement])(_.head.toString)
        case other => other
      }
    }
  }

  private def recording[T <: Statement](id: Int, statement: T, kind: Class[T])(sql: Array[AnyRef] => String): T =
    intercepted(statement, kind) { (name, args, call) =>
      val result = call()
      if (name == "execute" || name == "executeQuery") {
        val query = id -> sql(args).trim.take(LongestQuery)
        synchronized(if (queries.size < MostQueries) queries += query)
      }
      result
    }

  /** `target`, with each call passed through `around`: the method's name, its arguments, and the call itself. */
  def intercepted[T](target: T, kind: Class[T])(around: (String, Array[AnyRef], () => AnyRef) => AnyRef): T =
    kind.cast(Proxy.newProxyInstance(getClass.getClassLoader, Array(kind),
        (_, method, args) =>
          try around(method.getName, args, () => method.invoke(target, args: _*))
          catch { case failure: InvocationTargetException => throw failure.getCause }))
}
