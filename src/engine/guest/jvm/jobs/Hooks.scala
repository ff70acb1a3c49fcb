package sparring.jobs

import org.apache.hadoop.conf.Configuration
import org.apache.spark.rdd.RDD
import org.apache.spark.sql.catalyst.plans.physical.Partitioning
import org.apache.spark.sql.{JobInternals, LabEvent}
import org.apache.spark.{ShuffleDependency, SparkContext}
import sparring.yarn.ScriptApplications

import scala.util.control.NonFatal

/**
 * Spark calls these on the thread that asks for work, which alone knows the learner's line. `Patches.scala` puts the
 * calls in. What they post reaches the listener ahead of Spark's own events.
 */
object Hooks {
  def query(context: SparkContext): Unit = {
    ScriptApplications.beforeWork(context)
    ifWatched(context)(Origin.mark(context))
  }

  def job(rdd: RDD[_]): Unit = {
    query(rdd.context)
    ifWatched(rdd.context)(JobInternals.post(rdd.context, Submitted(rdd, Lineage.Settings.current)))
  }

  def saving(rdd: RDD[_], hadoop: Configuration): Unit =
    ifWatched(rdd.context)(Destination.ofRdd(hadoop).foreach(to => JobInternals.post(rdd.context, Saving(rdd.id, to))))

  def shuffle(dependency: ShuffleDependency[_, _, _], by: Partitioning): Unit = Lineage.note(dependency, by)

  private def ifWatched(context: SparkContext)(work: => Unit): Unit =
    try if (Jobs.listenTo(context)) work
    catch { case NonFatal(_) => } // Spark is about to say what is wrong, such as that the context has stopped.

  final case class Submitted(rdd: RDD[_], settings: Lineage.Settings) extends LabEvent
  final case class Saving(rddId: Int, destination: Destination) extends LabEvent
}
