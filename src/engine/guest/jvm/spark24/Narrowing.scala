package sparring.spark24

import org.apache.spark.sql.catalyst.plans.physical.{HashPartitioning, RangePartitioning, SinglePartition}
import org.apache.spark.sql.execution._
import org.apache.spark.sql.execution.exchange.{ENSURE_REQUIREMENTS, ShuffleExchangeExec}

/** A result whose partitions may be merged needs no 200 on the way either, if it is sorted or only goes to files. */
object Narrowing {

  /** Fewer partitions give the same rows, unless the query picks some by their place or by chance. */
  def keepsRows(query: SparkPlan): Boolean = !query.exists {
    case ShuffleExchangeExec(_: HashPartitioning | _: RangePartitioning | SinglePartition, _, origin, _, _) =>
      origin != ENSURE_REQUIREMENTS
    case _: ShuffleExchangeExec | _: LimitExec | _: TakeOrderedAndProjectExec | _: SampleExec => true
    case scan: FileSourceScanExec => scan.bucketedScan
    case step => !step.expressions.forall(_.deterministic)
  }

  def apply(query: SparkPlan): SparkPlan = PackedExec(Packed.Narrowed,
    query.transformUp {
      case shuffle @ ShuffleExchangeExec(byHash: HashPartitioning, _, _, _, _) =>
        shuffle.copy(outputPartitioning = byHash.copy(numPartitions = PackedExec.Tasks))
      case shuffle @ ShuffleExchangeExec(byRange: RangePartitioning, _, _, _, _) =>
        shuffle.copy(outputPartitioning = byRange.copy(numPartitions = PackedExec.Tasks))
    })
}
