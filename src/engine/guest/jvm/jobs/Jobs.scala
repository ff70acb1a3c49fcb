package sparring.jobs

import java.util.concurrent.CopyOnWriteArrayList

import org.apache.spark.SparkContext
import org.apache.spark.sql.JobInternals

import scala.collection.mutable
import scala.jdk.CollectionConverters._

/**
 * What Spark did. `lab/jobs/claims.ts` describes the answer.
 *
 * {{{
 * val watch = Jobs.watch(Some(group))
 * try work() finally send(watch.end())
 * }}}
 *
 * Nothing is recorded while nobody watches, and nothing is kept once a watch has ended.
 */
object Jobs {
  private val Kept = 40

  private val watches = new CopyOnWriteArrayList[Watch]()
  @volatile private var listener = Option.empty[JobListener]

  /** The jobs that start from now on, in any context: all, or those with one job group or tag. */
  def watch(group: Option[String] = None): Watch = {
    val watch = new Watch(group)
    watches.add(watch)
    watch
  }

  final class Watch private[Jobs] (group: Option[String]) {
    private val since = System.currentTimeMillis
    private val jobs = mutable.Buffer.empty[(Int, JobRecord)]
    private var count = 0

    /** In the order they started. Of too many, the earliest that wrote nothing are left out. */
    def end(): Seq[Map[String, Any]] = {
      listener.foreach(_.catchUp())
      watches.remove(this)
      Jobs.synchronized(jobs.toSeq.map { case (number, job) => job.toMap + ("number" -> number) })
    }

    private[Jobs] def offer(job: JobRecord): Unit = if (job.started >= since && group.forall(job.groups)) {
      count += 1
      if (jobs.size == Kept) jobs.remove(jobs.indexWhere(_._2.destination.isEmpty).max(0))
      jobs += count -> job
    }
  }

  /** Whether anybody watches. If so, the context has a listener from here on. */
  private[jobs] def listenTo(context: SparkContext): Boolean = !watches.isEmpty && synchronized {
    if (!listener.exists(known => JobInternals.shareEvents(known.context, context))) {
      listener = Some(new JobListener(context))
      listener.foreach(context.addSparkListener)
    }
    true
  }

  private[jobs] def started(job: JobRecord): Unit = watches.asScala.foreach(_.offer(job))
}
