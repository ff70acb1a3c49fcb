package sparring.hive

import org.apache.spark.TaskContext
import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.expressions._
import org.apache.spark.sql.catalyst.plans.logical._
import org.apache.spark.sql.catalyst.rules.Rule
import org.apache.spark.sql.execution._
import org.apache.spark.sql.execution.command.DataWritingCommandExec
import org.apache.spark.sql.execution.datasources.V1WriteCommand
import org.apache.spark.sql.execution.exchange.{Exchange, ShuffleExchangeExec}

/**
 * Hive leaves a file for each reducer, and on megabytes of data it has one unless more are asked for. A query that
 * needs no reducer has its small files merged into one. `Settings` makes the reducers Spark's shuffle partitions.
 */
object Reducers {
  val Merge = "hive.merge.mapredfiles"

  /** The reducer or the bucket, counted from 0, that Hive gives these keys to. */
  def numberFor(keys: Seq[Expression], count: Int): Expression =
    Pmod(BitwiseAnd(HiveHash(keys), Literal(Int.MaxValue)), Literal(count))

  /** Which reducer gets a row. */
  object Shuffles extends Rule[LogicalPlan] {
    def apply(plan: LogicalPlan): LogicalPlan =
      if (!SqlShell.isHive) plan
      else plan.transformUp {
        case orderBy: Sort if orderBy.global && conf.numShufflePartitions > 1 =>
          orderBy.copy(global = false, child = Repartition(1, shuffle = true, orderBy.child))
        case sortBy: Sort if !sortBy.global && !isDistributed(sortBy.child) =>
          sortBy.copy(child = Repartition(conf.numShufflePartitions, shuffle = true, sortBy.child))
        case by: RepartitionByExpression if by.optNumPartitions.isEmpty && by.numPartitions > 1 && hasKeys(by) =>
          val reducer = DirectShufflePartitionID(numberFor(by.partitionExpressions, by.numPartitions))
          by.copy(Seq(reducer), optNumPartitions = Some(by.numPartitions))
      }

    private def hasKeys(by: RepartitionByExpression): Boolean =
      by.partitionExpressions.nonEmpty && !by.partitionExpressions.exists(_.isInstanceOf[SortOrder])

    private def isDistributed(plan: LogicalPlan): Boolean = plan match {
      case _: RepartitionOperation => true
      case _: Project | _: Filter => plan.children.forall(isDistributed)
      case _ => false
    }
  }

  /** Only the final plan shows whether a join needs reducers. */
  object Files extends ColumnarRule {
    override def preColumnarTransitions: Rule[SparkPlan] = new Rule[SparkPlan] {
      def apply(plan: SparkPlan): SparkPlan = plan match {
        case write: DataWritingCommandExec if SqlShell.current.nonEmpty && !conf.plannedWriteEnabled =>
          val layout = Some(write.cmd).collect { case table: V1WriteCommand => table }
          val isBucketed = layout.exists(_.bucketSpec.nonEmpty)
          val merges = conf.getConfString(Merge, "").equalsIgnoreCase("true")
          val inOneTask = merges || SqlShell.isHive && (isBucketed || !hasSeveral(write.child))
          val tasks = if (inOneTask) CoalesceExec(1, write.child) else write.child
          write.copy(child = layout.toSeq.flatMap(_.partitionColumns) match {
            case Nil => if (SqlShell.isHive && !isBucketed) EachTaskExec(tasks, new FileEvenIfEmpty(_)) else tasks
            case columns => DynamicPartitions.limited(tasks, columns)
          })
        case _ => plan
      }
    }

    private def hasSeveral(plan: SparkPlan): Boolean = plan match {
      case shuffle: ShuffleExchangeExec => shuffle.numPartitions > 1
      case hint: CoalesceExec => hint.numPartitions > 1
      case _: Exchange | _: TakeOrderedAndProjectExec => false
      case step => step.children.exists(hasSeveral)
    }
  }

  /** A reducer with no rows leaves an empty file. Spark's first question decides whether it opens one. */
  private final class FileEvenIfEmpty(rows: Iterator[InternalRow]) extends Iterator[InternalRow] {
    private var asked = TaskContext.getPartitionId() == 0 // The first task always opens one.
    override def hasNext: Boolean = if (asked) rows.hasNext else { asked = true; true }
    override def next(): InternalRow = rows.next()
  }
}
