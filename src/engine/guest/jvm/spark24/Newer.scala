package sparring.spark24

import java.util.concurrent.ConcurrentHashMap

import sparring.hive.SqlShell
import sparring.{Application, Notices}

/** Code that only a newer Spark takes runs here, and the learner hears once that the exam would have refused it. */
object Newer {
  private val said = ConcurrentHashMap.newKeySet[String]()

  def reset(): Unit = said.clear()

  def refused(what: String, instead: String): Unit = unlikeSpark24(s"refuses $what. $instead".trim)

  def missing(name: String): Unit = unlikeSpark24(s"has no $name.")

  /** What Spark 2.4 took says nothing about SQL that is meant for Hive. */
  private def unlikeSpark24(difference: String): Unit =
    if (!SqlShell.isHive) once(s"This runs here, but the exam's Spark 2.4 $difference")

  /** Spark analyses a DataFrame again with each step added to it, and the first time is at the line that matters. */
  def once(message: String): Unit = if (Application.current.nonEmpty || said.add(message)) Notices.add(message)
}
