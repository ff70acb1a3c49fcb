package sparring.jobs

import java.util.concurrent.{CompletableFuture, TimeUnit}

import org.apache.spark.SparkContext
import org.apache.spark.scheduler._
import org.apache.spark.sql.execution.SQLExecution
import org.apache.spark.sql.execution.ui.{SparkListenerSQLExecutionEnd, SparkListenerSQLExecutionStart}
import org.apache.spark.sql.{JobInternals, LabEvent}
import sparring.Stdio

import scala.collection.mutable

/** Turns one context's events into `JobRecord`s. It holds only what is still running. */
private[jobs] final class JobListener(val context: SparkContext) extends SparkListener {
  import JobListener._

  private val announced = mutable.Queue.empty[LabEvent]
  private val queries = mutable.Map.empty[Long, Query]
  private val running = mutable.Map.empty[Int, JobRecord]
  private val cached = mutable.Set.empty[Int]
  private val ended = new CompletableFuture[Unit]

  /** Returns once every event so far has been handled. Spark's own `waitUntilEmpty` sleeps 10 ms at a time. */
  def catchUp(): Unit = {
    val marker = Marker(new CompletableFuture[Unit].completeOnTimeout((), PatienceSeconds, TimeUnit.SECONDS))
    JobInternals.post(context, marker)
    CompletableFuture.anyOf(marker.reached, ended).join()
  }

  override def onOtherEvent(event: SparkListenerEvent): Unit = guarded {
    event match {
      case Marker(reached) => reached.complete(())
      case hook: LabEvent =>
        // A job that Spark refuses never starts, and so never takes its announcement.
        if (announced.size == MostAnnounced) announced.dequeue()
        announced += hook
      case start: SparkListenerSQLExecutionStart => queries(start.executionId) = new Query(start)
      case end: SparkListenerSQLExecutionEnd =>
        for (query <- queries.remove(end.executionId); job <- query.latestJob; plan <- JobInternals.succeededPlan(end))
          job.destination = Destination.ofPlan(plan)
      case _ =>
    }
  }

  override def onJobStart(start: SparkListenerJobStart): Unit = guarded {
    val rddId = start.stageInfos.maxByOption(_.stageId).map(_.rddInfos.head.id)
    val own = announced.dequeueAll {
      case Hooks.Submitted(rdd, _) => rddId.contains(rdd.id)
      case Hooks.Saving(id, _) => rddId.contains(id)
    }
    for (Hooks.Submitted(rdd, settings) <- own.lastOption) {
      val query = Option(start.properties.getProperty(SQLExecution.EXECUTION_ID_KEY)).map(_.toLong).flatMap(queries.get)
      val job = new JobRecord(start, new Lineage(rdd, settings, cached), query)
      job.destination = own.collectFirst { case Hooks.Saving(_, destination) => destination }
      query.foreach(_.handPlanTo(job))
      running(start.jobId) = job
      Jobs.started(job)
    }
  }

  override def onStageSubmitted(event: SparkListenerStageSubmitted): Unit =
    guarded(stages(event.stageInfo.stageId).foreach(_.begin(event.stageInfo)))

  override def onTaskEnd(task: SparkListenerTaskEnd): Unit =
    if (task.taskInfo.successful) guarded(stages(task.stageId).foreach(_.add(task.taskMetrics)))

  override def onStageCompleted(event: SparkListenerStageCompleted): Unit = guarded {
    val stage = event.stageInfo
    stages(stage.stageId).foreach(_.end(stage))
    if (stage.failureReason.isEmpty) cached ++= stage.rddInfos.filter(_.storageLevel.isValid).map(_.id)
  }

  override def onJobEnd(end: SparkListenerJobEnd): Unit = guarded(running.remove(end.jobId).foreach(_.end(end)))

  override def onUnpersistRDD(event: SparkListenerUnpersistRDD): Unit = cached -= event.rddId

  override def onApplicationEnd(end: SparkListenerApplicationEnd): Unit = ended.complete(())

  private def stages(id: Int): Iterable[StageRecord] = running.values.flatMap(_.stages.get(id))

  /** Spark would print a listener's failure among the learner's output, or stop their context for it. */
  private def guarded(work: => Unit): Unit =
    try Jobs.synchronized(work)
    catch { case failure: Throwable => failure.printStackTrace(Stdio.diagnostics) }
}

private object JobListener {
  private val MostAnnounced = 32

  /** A full queue drops events, and a learner's own listener can hold it up. */
  private val PatienceSeconds = 2L

  private final case class Marker(reached: CompletableFuture[Unit]) extends LabEvent
}
