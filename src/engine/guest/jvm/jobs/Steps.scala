package sparring.jobs

import org.apache.spark.rdd.RDD
import org.apache.spark.sql.JobInternals.{areMadeTogether, callSite, operation}
import sparring.jobs.Lineage.isA

/** Names what a stage does, in the learner's methods or the steps of the plan. */
private[jobs] object Steps {
  private val Most = 12

  /** The lab's own steps, and Spark's changes of form. */
  private val Unnamed = Set("Packed", "EachTask", "ColumnarToRow", "DeserializeToObject", "mapPartitionsInternal")

  def apply(rdds: Seq[RDD[_]], isCached: RDD[_] => Boolean, query: Option[Query]): Seq[String] = {
    val names = rdds.flatMap(rdd => if (isCached(rdd)) Seq("cache") else namesOf(rdd, query)).map(_.trim)
    val steps = names.filterNot(Unnamed).foldLeft(Vector.empty[String]) { (before, name) =>
      if (before.lastOption.contains(name)) before else before :+ name
    }
    if (steps.size <= Most) steps else steps.take(Most / 2) ++ ("…" +: steps.takeRight(Most / 2 - 1))
  }

  /** PySpark runs a whole chain of functions as one RDD, and wraps a shuffle or a write in several of its own. */
  private def namesOf(rdd: RDD[_], query: Option[Query]): Seq[String] = {
    val parent = rdd.dependencies.headOption.map(_.rdd)
    val shuffling = (rdd +: parent.toSeq).find(isA(_, "PairwiseRDD"))
    if (isA(rdd, "PythonRDD")) Seq("Python")
    else if (shuffling.nonEmpty) shuffling.map(callSite(_).takeWhile(_ != ' ')).toSeq
    else if (operation(rdd).contains("coalesce") && !onlyCoalesces(rdd)) Seq("repartition")
    else if (isPlumbing(rdd, parent)) Nil
    else operation(rdd).toSeq.flatMap(name => query.flatMap(_.fusedSteps.get(name)).getOrElse(Seq(name)))
  }

  /** PySpark's `repartition` is a `coalesce` that shuffles. */
  private def onlyCoalesces(rdd: RDD[_]): Boolean =
    isA(rdd, "CoalescedRDD") && !areMadeTogether(rdd, rdd.dependencies.head.rdd)

  private def isPlumbing(rdd: RDD[_], parent: Option[RDD[_]]): Boolean = operation(rdd).exists {
    case "map" | "mapPartitions" =>
      parent.exists(isA(_, "PythonRDD")) || callSite(rdd).matches(
        ".* at (PythonRDD|SerDeUtil|Native|Direct|<unknown).*")
    case _ => false
  }
}
