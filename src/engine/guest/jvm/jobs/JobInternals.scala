package org.apache.spark.sql

import org.apache.spark.rdd.RDD
import org.apache.spark.scheduler.{SparkListenerEvent, StageInfo}
import org.apache.spark.sql.execution.SparkPlan
import org.apache.spark.sql.execution.ui.SparkListenerSQLExecutionEnd
import org.apache.spark.{MapOutputTrackerMaster, ShuffleDependency, SparkContext}

/** For the lab's own listener, and no event log. */
trait LabEvent extends SparkListenerEvent {
  override protected[spark] def logEvent: Boolean = false
}

/** What `sparring.jobs` needs of Spark's package-private parts. */
object JobInternals {
  def post(context: SparkContext, event: LabEvent): Unit = context.listenerBus.post(event)

  def shareEvents(one: SparkContext, other: SparkContext): Boolean = one.listenerBus eq other.listenerBus

  /** The method or the step of a plan that made the RDD. */
  def operation(rdd: RDD[_]): Option[String] = rdd.scope.map(_.name)

  /** Such as "map at a.py:3". */
  def callSite(rdd: RDD[_]): String = rdd.creationSite.shortForm

  def areMadeTogether(one: RDD[_], other: RDD[_]): Boolean = one.scope.map(_.id) == other.scope.map(_.id)

  /** Spark keeps each size to within a tenth, and zero exactly. */
  def partitionBytes(context: SparkContext, shuffle: ShuffleDependency[_, _, _]): Seq[Long] =
    context.env.mapOutputTracker.asInstanceOf[MapOutputTrackerMaster].getStatistics(shuffle).bytesByPartitionId.toSeq

  def endsInShuffle(stage: StageInfo): Boolean = stage.shuffleDepId.nonEmpty

  def succeededPlan(end: SparkListenerSQLExecutionEnd): Option[SparkPlan] =
    Option(end.qe).filter(_ => end.executionFailure.isEmpty).map(_.executedPlan)
}
