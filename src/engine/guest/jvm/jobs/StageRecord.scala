package sparring.jobs

import org.apache.spark.executor.TaskMetrics
import org.apache.spark.scheduler.StageInfo
import org.apache.spark.sql.JobInternals

import scala.collection.immutable.SortedMap
import scala.collection.mutable

private[jobs] object StageRecord {
  private val MostStages = 20
  private val MostLoads = 10000

  /** The last ones, if there are too many. */
  def all(stages: Seq[StageInfo], lineage: Lineage, query: Option[Query]): SortedMap[Int, StageRecord] =
    stages.sortBy(_.stageId).takeRight(MostStages)
      .map(info => info.stageId -> new StageRecord(info, lineage.stage(info.rddInfos.head.id, query))).to(SortedMap)
}

/** One stage of a job, summed over its tasks. */
private[jobs] final class StageRecord(info: StageInfo, planned: Lineage.Stage) {
  private val id = info.stageId
  private val parents = info.parentIds
  private val shape = planned.copy(shuffles = Nil)
  private var shuffles = planned.shuffles
  private var tasks = info.numTasks
  private var status = "skipped"
  private var milliseconds = Option.empty[Long]
  private var skew = Option.empty[Map[String, Any]]
  private val loads = mutable.ArrayBuffer.empty[Long]
  private val loadsAreRows = shape.readsRows && shape.shuffleReadsRows
  private var tasksWithRows = 0
  private var mostRowsWritten = 0L

  private val read = new Flow(shape.readsRows)
  private val shuffleRead = new Flow(shape.shuffleReadsRows)
  private val shuffleWritten = new Flow(shape.shuffleWritesRows)
  private val written = new Flow(countsRows = true)

  def hasFailed: Boolean = status == "failed"

  def begin(attempt: StageInfo): Unit = {
    status = "stopped"
    tasks = attempt.numTasks
  }

  def add(task: TaskMetrics): Unit = {
    read.add(task.inputMetrics.recordsRead, task.inputMetrics.bytesRead)
    shuffleRead.add(task.shuffleReadMetrics.recordsRead, task.shuffleReadMetrics.totalBytesRead)
    shuffleWritten.add(task.shuffleWriteMetrics.recordsWritten, task.shuffleWriteMetrics.bytesWritten)
    written.add(task.outputMetrics.recordsWritten, task.outputMetrics.bytesWritten)
    if (task.outputMetrics.recordsWritten > 0) tasksWithRows += 1
    mostRowsWritten = mostRowsWritten.max(task.outputMetrics.recordsWritten)
    val load =
      if (loadsAreRows) task.inputMetrics.recordsRead + task.shuffleReadMetrics.recordsRead
      else task.inputMetrics.bytesRead + task.shuffleReadMetrics.totalBytesRead
    if (loads.size < StageRecord.MostLoads) loads += load
  }

  def end(attempt: StageInfo): Unit = {
    status = if (attempt.failureReason.isEmpty) "succeeded" else "failed"
    milliseconds = for (from <- attempt.submissionTime; to <- attempt.completionTime) yield to - from
    skew =
      if (hasFailed) None
      else if (shape.shortcut.contains("packed")) skewOf(partitionBytes, "bytes")
      else skewOf(loads.toSeq, if (loadsAreRows) "rows" else "bytes")
  }

  def release(): Unit = {
    shuffles = Nil
    loads.clearAndShrink()
  }

  def toMap: Map[String, Any] = Map(
    "id" -> id,
    "parents" -> parents,
    "steps" -> shape.steps,
    "status" -> status,
    "tasks" -> tasks,
    "partitions" -> shape.partitions,
    "shortcut" -> shape.shortcut,
    "examPartitions" -> shape.examPartitions,
    "milliseconds" -> milliseconds,
    "read" -> read.toMap,
    "shuffleRead" -> shuffleRead.toMap,
    "shuffleWritten" -> shuffleWritten.toMap,
    "written" -> written.toMap,
    "skew" -> skew
  )

  def writing: Map[String, Any] = Map("tasksWithRows" -> tasksWithRows, "mostRows" -> mostRowsWritten)

  /** Packed tasks even the load out, so the skew is that of the partitions which they worked through. */
  private def partitionBytes: Seq[Long] = {
    val sizes = shuffles.map(shuffle => JobInternals.partitionBytes(shuffle.rdd.context, shuffle))
    if (sizes.forall(_.size == shape.examPartitions)) sizes.transpose.map(_.sum) else Nil
  }

  private def skewOf(sizes: Seq[Long], unit: String): Option[Map[String, Any]] = {
    val filled = sizes.filter(_ > 0).sorted
    Option.when(sizes.size > 1 && filled.nonEmpty) {
      Map("partitions" -> sizes.size, "empty" -> (sizes.size - filled.size), "unit" -> unit,
        "median" -> filled((filled.size - 1) / 2), "max" -> filled.last)
    }
  }

  private final class Flow(countsRows: Boolean) {
    private var rows, bytes = 0L

    def add(moreRows: Long, moreBytes: Long): Unit = {
      rows += moreRows
      bytes += moreBytes
    }

    def toMap: Option[Map[String, Any]] =
      Option.when(rows + bytes > 0)(Map("rows" -> Option.when(countsRows)(rows), "bytes" -> bytes))
  }
}
