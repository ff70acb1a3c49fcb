package sparring.spark24

import java.util.concurrent.ConcurrentHashMap

import sparring.Notices

/** Code that only a newer Spark takes runs here, and the learner hears once that the exam would have refused it. */
object Newer {
  private val said = ConcurrentHashMap.newKeySet[String]()

  def reset(): Unit = said.clear()

  def refused(what: String, instead: String): Unit =
    once(s"This runs here, but the exam's Spark 2.4 refuses $what. $instead".trim)

  def missing(name: String): Unit = once(s"This runs here, but the exam's Spark 2.4 has no $name.")

  /** Spark analyses a DataFrame again with each step added to it, and the first time is at the line that matters. */
  def once(message: String): Unit = if (said.add(message)) Notices.add(message)
}
