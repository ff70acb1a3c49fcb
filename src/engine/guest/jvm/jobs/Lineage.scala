package sparring.jobs

import java.util.{Collections, WeakHashMap}

import org.apache.spark.rdd._
import org.apache.spark.sql.JobInternals.{areMadeTogether, operation}
import org.apache.spark.sql.catalyst.plans.physical._
import org.apache.spark.sql.execution.ShuffledRowRDD
import org.apache.spark.sql.execution.datasources.FileScanRDD
import org.apache.spark.sql.internal.SQLConf
import org.apache.spark.storage.StorageLevel
import org.apache.spark.{NarrowDependency, ShuffleDependency}
import sparring.hive.{Reducers, SqlShell}
import sparring.spark24.{PackedExec, Packing}

import scala.collection.mutable

/**
 * What a job's RDDs tell that Spark's events do not: what decided each number of partitions, and what it would have
 * been without `Packing`. `cached` has the ids of the RDDs that are in the cache already.
 */
private[jobs] final class Lineage(last: RDD[_], settings: Lineage.Settings, cached: Int => Boolean) {
  import Lineage._

  private val byId = ancestry(last, _.dependencies.map(_.rdd)).map(rdd => rdd.id -> rdd).toMap[Int, RDD[_]]
  private val examCounts = mutable.Map.empty[Int, Int]

  /** A sort first reads some keys, to choose its ranges. */
  def isSample: Boolean = operation(last).contains("Exchange") && !last.isInstanceOf[ShuffledRowRDD]

  def stage(rddId: Int, query: Option[Query]): Stage = {
    val end = byId(rddId)
    val rdds = ancestry(end, rdd => if (isCached(rdd)) Nil else narrowParents(rdd))
    val shuffles = rdds.filterNot(isCached).flatMap(_.dependencies).collect { case s: ShuffleDependency[_, _, _] => s }
    val shortcut =
      if (examPartitions(end) == end.getNumPartitions) None
      else Some(if (ancestry(end, narrowParents).exists(isNarrowed)) "merged" else "packed")
    Stage(Steps(rdds, isCached, query), end.getNumPartitions, examPartitions(end), shortcut, shuffles,
      readsRows = !rdds.exists(isCached), shuffleReadsRows = !shuffles.exists(shuffle => isPickled(shuffle.rdd)),
      shuffleWritesRows = !isPickled(end))
  }

  /** Why the job ends in this many partitions: the step that decided it, then those that might have and did not. */
  def causes: Seq[Cause] =
    if (settings.asHive) Seq(Cause("hive", last.getNumPartitions)) else causesOf(last).distinct.take(3)

  private def causesOf(rdd: RDD[_]): Seq[Cause] = {
    val parents = rdd.dependencies.map(_.rdd)
    def because(kind: String) = Seq(Cause(kind, examPartitions(rdd)))
    def unlessKept(kind: String, kept: String) = parents.maxBy(_.getNumPartitions) match {
      case same if same.getNumPartitions == rdd.getNumPartitions => causesOf(same) ++ because(kept)
      case _ => because(kind)
    }
    rdd match {
      case _ if isPacked(rdd) => causesOf(parents.head)
      case _ if isA(rdd, "CoalescedRDD") =>
        if (areMadeTogether(rdd, parents.head)) because("repartition") else unlessKept("coalesce", "coalesceKept")
      case shuffled: ShuffledRowRDD => because(kindOf(shuffled))
      case _: ShuffledRDD[_, _, _] | _: CoGroupedRDD[_] => unlessKept("rddShuffle", "rddShuffleKept")
      case _: UnionRDD[_] => because("union")
      case _: FileScanRDD => because("fileScan")
      case _: HadoopRDD[_, _] => because("splits")
      case _ if isA(rdd, "JDBCRDD") => because("jdbc")
      case _ if isA(rdd, "ParallelCollectionRDD") => because("collection")
      case _ => sameSizedParent(rdd).fold(because("other"))(causesOf)
    }
  }

  private def kindOf(shuffled: ShuffledRowRDD): String = shuffleKinds.getOrDefault(shuffled.dependency, "other") match {
    case _ if shuffled.dependency.partitioner.numPartitions != shuffled.getNumPartitions => "adaptive"
    case "shuffle" if examPartitions(shuffled) != settings.shufflePartitions => "repartitionByKey"
    case kind => kind
  }

  private def examPartitions(rdd: RDD[_]): Int = examCounts.getOrElse(rdd.id, {
      val count = rdd match {
        case _ if isPacked(rdd) => examPartitions(rdd.dependencies.head.rdd)
        case _ if isNarrowed(rdd) => settings.shufflePartitions
        case _: UnionRDD[_] => narrowParents(rdd).map(examPartitions).sum
        case _ => sameSizedParent(rdd).fold(rdd.getNumPartitions)(examPartitions)
      }
      examCounts(rdd.id) = count
      count
    })

  /** `Narrowing` works only where the learner chose no number of partitions, so a shuffle into this few is its. */
  private def isNarrowed(rdd: RDD[_]): Boolean =
    settings.mayMerge && rdd.isInstanceOf[ShuffledRowRDD] && rdd.getNumPartitions == PackedExec.Tasks

  private def isCached(rdd: RDD[_]): Boolean = cached(rdd.id) && rdd.getStorageLevel != StorageLevel.NONE
}

private[jobs] object Lineage {
  private val shuffleKinds = Collections.synchronizedMap(new WeakHashMap[ShuffleDependency[_, _, _], String])

  /** A query's shuffle does not remember what it is for. */
  def note(shuffle: ShuffleDependency[_, _, _], by: Partitioning): Unit = shuffleKinds.put(shuffle,
    by match {
      case _: RangePartitioning => "sort"
      case _: RoundRobinPartitioning => "repartition"
      case SinglePartition => "single"
      case _ => "shuffle"
    })

  /** As they were on the thread that started the job. */
  final case class Settings(shufflePartitions: Int, mayMerge: Boolean, asHive: Boolean)

  object Settings {
    def current: Settings = {
      val conf = SQLConf.get
      val merges = SqlShell.current.nonEmpty && conf.getConfString(Reducers.Merge, "").equalsIgnoreCase("true")
      Settings(conf.numShufflePartitions, Packing.mayMerge, SqlShell.isHive || merges)
    }
  }

  final case class Cause(kind: String, partitions: Int) {
    def toMap: Map[String, Any] = Map("kind" -> kind, "partitions" -> partitions)
  }

  /** Spark counts batches as rows where it reads its cache, and where Python shuffles. */
  final case class Stage(
      steps: Seq[String],
      partitions: Int,
      examPartitions: Int,
      shortcut: Option[String],
      shuffles: Seq[ShuffleDependency[_, _, _]],
      readsRows: Boolean,
      shuffleReadsRows: Boolean,
      shuffleWritesRows: Boolean
  )

  /** For the classes that Spark keeps to itself. */
  def isA(value: AnyRef, className: String): Boolean = value.getClass.getSimpleName == className

  private def isPacked(rdd: RDD[_]): Boolean = isA(rdd, "CoalescedRDD") && operation(rdd).contains("Packed")

  /** Python's `repartition` is Scala's, over batches. */
  private def isPickled(rdd: RDD[_]): Boolean = isA(rdd, "PairwiseRDD") ||
    operation(rdd).contains("coalesce") && narrowParents(rdd).exists(isA(_, "PythonRDD"))

  private def narrowParents(rdd: RDD[_]): Seq[RDD[_]] = rdd.dependencies.collect { case d: NarrowDependency[_] =>
    d.rdd
  }

  private def sameSizedParent(rdd: RDD[_]): Option[RDD[_]] =
    narrowParents(rdd).find(_.getNumPartitions == rdd.getNumPartitions)

  /** In the order they were made. */
  private def ancestry(end: RDD[_], parentsOf: RDD[_] => Seq[RDD[_]]): Seq[RDD[_]] = {
    val found = mutable.SortedMap.empty[Int, RDD[_]]
    val waiting = mutable.Stack[RDD[_]](end)
    while (waiting.nonEmpty) {
      val rdd = waiting.pop()
      if (found.put(rdd.id, rdd).isEmpty) waiting.pushAll(parentsOf(rdd))
    }
    found.values.toSeq
  }
}
