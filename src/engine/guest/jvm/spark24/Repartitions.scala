package sparring.spark24

import org.apache.spark.sql.catalyst.expressions.SortOrder
import org.apache.spark.sql.catalyst.plans.logical._
import org.apache.spark.sql.catalyst.plans.physical.{HashPartitioning, Partitioning, RoundRobinPartitioning}
import org.apache.spark.sql.catalyst.rules.Rule
import org.apache.spark.sql.catalyst.trees.TreePattern.REPARTITION_OPERATION
import org.apache.spark.sql.execution.exchange.{REPARTITION_BY_NUM, ShuffleExchangeExec}
import org.apache.spark.sql.execution.{SparkPlan, SparkStrategy}

/** Of two repartitions in a row, the first is dropped. Spark's own rule also drops a sort, which 2.4 kept. */
object CollapseRepartitions extends Rule[LogicalPlan] {
  def apply(plan: LogicalPlan): LogicalPlan = plan.transformUpWithPruning(_.containsPattern(REPARTITION_OPERATION)) {
    case coalesce @ Repartition(wanted, false, first: RepartitionOperation) if first.shuffle =>
      if (wanted < first.numPartitions) coalesce else first
    case second: RepartitionOperation if second.child.isInstanceOf[RepartitionOperation] =>
      second.withNewChildren(second.child.children)
  }
}

/** 2.4 did not see that one partition needs no further shuffle, so a sort after `repartition(1)` gave many files. */
object RepartitionToOne extends SparkStrategy {
  def apply(plan: LogicalPlan): Seq[SparkPlan] = plan match {
    case Repartition(1, true, child) => shuffle(RoundRobinPartitioning(1), child)
    case by: RepartitionByExpression if by.numPartitions == 1 && !isByRange(by) =>
      val keys = by.partitionExpressions
      shuffle(if (keys.isEmpty) RoundRobinPartitioning(1) else HashPartitioning(keys, 1), by.child)
    case _ => Nil
  }

  private def isByRange(by: RepartitionByExpression) = by.partitionExpressions.exists(_.isInstanceOf[SortOrder])

  private def shuffle(partitioning: Partitioning, child: LogicalPlan): Seq[SparkPlan] =
    Seq(ShuffleExchangeExec(partitioning, planLater(child), REPARTITION_BY_NUM))
}
