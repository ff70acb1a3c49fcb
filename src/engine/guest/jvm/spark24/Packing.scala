package sparring.spark24

import org.apache.spark.sql.catalyst.plans.physical.RoundRobinPartitioning
import org.apache.spark.sql.catalyst.rules.Rule
import org.apache.spark.sql.execution._
import org.apache.spark.sql.execution.columnar.InMemoryTableScanExec
import org.apache.spark.sql.execution.command.DataWritingCommandExec
import org.apache.spark.sql.execution.exchange.{Exchange, ShuffleExchangeExec}
import org.apache.spark.sql.execution.python.EvalPythonExec

/**
 * Spark 2.4 shuffles into 200 partitions, and on megabytes of data it is their 200 tasks that take the time.
 * Wherever the next step only reads the partitions in order, two tasks work through them instead. Each partition
 * still holds the rows that it had on 2.4, so no result changes.
 */
object Packing extends ColumnarRule {

  /** Whether this run may also pack the partitions that a query ends in, and so write fewer files. */
  @volatile var mayMerge = false

  /** Columnar rules are the one extension point that sees the final plan when adaptive execution is off. */
  override def preColumnarTransitions: Rule[SparkPlan] = new Rule[SparkPlan] {
    def apply(plan: SparkPlan): SparkPlan = plan match {
      case _ if conf.adaptiveExecutionEnabled => plan
      case write: DataWritingCommandExec if mayNarrow(write.child) => write.mapChildren(Narrowing(_))
      case sort: SortExec if sort.global && mayNarrow(sort) => Narrowing(sort)
      case _ => packEnd(packStages(plan))
    }
  }

  private def mayNarrow(query: SparkPlan): Boolean =
    mayMerge && readsManyPartitions(query) && Narrowing.keepsRows(query)

  private def packStages(plan: SparkPlan): SparkPlan = plan.transformUp {
    case shuffle: ShuffleExchangeExec if dealsRows(shuffle) => shuffle
    case step @ (_: Exchange | _: CollectLimitExec | _: TakeOrderedAndProjectExec) =>
      step.mapChildren(pack(_, Packed.Unseen))
  }

  /** Where `repartition(n)` puts a row depends on the task that deals it. */
  private def dealsRows(shuffle: ShuffleExchangeExec): Boolean =
    shuffle.outputPartitioning.isInstanceOf[RoundRobinPartitioning] && partitions(shuffle) > 1

  /** A shuffle's own `numPartitions` would run the unfinished plan, to sample it. */
  private def partitions(shuffle: ShuffleExchangeExec): Int = shuffle.outputPartitioning.numPartitions

  private def packEnd(plan: SparkPlan): SparkPlan = plan match {
    case write: DataWritingCommandExec => if (mayMerge) write.mapChildren(pack(_, Packed.Merged)) else write
    case query => pack(query, if (mayMerge) Packed.Merged else Packed.WhenCollected)
  }

  private def pack(plan: SparkPlan, kind: Packed.Kind): SparkPlan =
    if (!readsManyPartitions(plan)) plan
    else if (kind != Packed.WhenCollected && callsPythonRowByRow(plan)) plan.mapChildren(pack(_, kind))
    else PackedExec(kind, plan)

  /** Each partition would start a conversation with a Python worker, so these steps are better done after packing. */
  private def callsPythonRowByRow(plan: SparkPlan): Boolean = plan.expressions.forall(_.deterministic) && (plan match {
    case _: EvalPythonExec => true
    case _: ProjectExec | _: FilterExec => plan.children.forall(callsPythonRowByRow)
    case _ => false
  })

  private def readsManyPartitions(plan: SparkPlan): Boolean = plan match {
    case shuffle: ShuffleExchangeExec => partitions(shuffle) > PackedExec.FewPartitions
    case cached: InMemoryTableScanExec => readsManyPartitions(cached.relation.cachedPlan)
    case PackedExec(kind, _) => kind == Packed.WhenCollected
    case CoalesceExec(count, _) if count <= PackedExec.FewPartitions => false
    case _: Exchange => false
    case step => step.children.exists(readsManyPartitions)
  }
}
