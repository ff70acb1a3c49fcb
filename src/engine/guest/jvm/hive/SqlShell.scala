package sparring.hive

import sparring.Notices

/** The shell that a file of SQL is meant for. Hive's settings and DDL work in both, but their defaults differ. */
sealed trait SqlShell

object SqlShell {
  case object Hive extends SqlShell
  case object SparkSql extends SqlShell

  private val running = ThreadLocal.withInitial[Option[SqlShell]](() => None)

  /** Nothing in Python or Scala, where SQL does what it did in Spark 2.4. */
  def current: Option[SqlShell] = running.get

  def isHive: Boolean = current.contains(Hive)

  def during[T](shell: SqlShell)(work: => T): T = {
    val before = current
    running.set(Some(shell))
    try work
    finally running.set(before)
  }

  /** `inSpark` ends the sentence "The exam's spark-sql …". */
  def onlyInHive(inSpark: String): Unit =
    if (!isHive) Notices.add(s"This works here as in Hive. The exam's spark-sql $inSpark.")
}

/** Hive would have refused it, or the lab cannot do it. */
final class HiveError(message: String) extends Exception(message)
