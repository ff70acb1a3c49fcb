package sparring.jobs

import org.apache.spark.scheduler.{JobSucceeded, SparkListenerJobEnd, SparkListenerJobStart}
import org.apache.spark.sql.JobInternals

import scala.collection.immutable.SortedMap

/** One job. It keeps no RDD, so that Spark can let go of the shuffles. */
private[jobs] final class JobRecord(start: SparkListenerJobStart, lineage: Lineage, query: Option[Query]) {
  val started: Long = start.time
  val groups: Set[String] =
    start.properties.getProperty("spark.job.tags", "").split(',').toSet ++
      Option(start.properties.getProperty("spark.jobGroup.id"))
  val stages: SortedMap[Int, StageRecord] = StageRecord.all(start.stageInfos, lineage, query)
  var plan = Option.empty[String]
  var destination = Option.empty[Destination]

  private val origin = Origin.of(start.properties)
  private val named = Option(start.properties.getProperty("spark.job.description")).filter(_.nonEmpty)
  private val causes = lineage.causes
  private val purpose =
    if (groups.exists(_.startsWith("broadcast exchange"))) Some("broadcast")
    else Option.when(lineage.isSample && !JobInternals.endsInShuffle(start.stageInfos.maxBy(_.stageId)))("sample")
  private var status = "stopped"
  private var milliseconds = Option.empty[Long]

  def end(end: SparkListenerJobEnd): Unit = {
    status = if (end.jobResult == JobSucceeded) "succeeded" else "failed"
    milliseconds = Some(end.time - started)
    stages.values.foreach(_.release())
  }

  def toMap: Map[String, Any] = Map(
    "action" -> origin.action,
    "file" -> origin.file,
    "line" -> origin.line,
    "named" -> named,
    "purpose" -> purpose,
    // The action throws before Spark posts the job's end.
    "status" -> (if (stages.values.exists(_.hasFailed)) "failed" else status),
    "milliseconds" -> milliseconds,
    "plan" -> plan,
    "stages" -> stages.values.map(_.toMap),
    "output" -> destination.filter(_ => status == "succeeded").map(describe)
  )

  private def describe(destination: Destination): Map[String, Any] =
    destination.toMap ++ stages.last._2.writing + ("causes" -> causes.map(_.toMap))
}
