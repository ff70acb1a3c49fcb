package sparring.hive

import org.apache.spark.rdd.RDD
import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.expressions.{Attribute, SortOrder}
import org.apache.spark.sql.execution.{SparkPlan, UnaryExecNode}

/** Shows each task's rows to `watch`, which passes them on in order. */
final case class EachTaskExec(child: SparkPlan, watch: Iterator[InternalRow] => Iterator[InternalRow])
    extends UnaryExecNode {
  override def output: Seq[Attribute] = child.output
  override def outputOrdering: Seq[SortOrder] = child.outputOrdering
  override protected def stringArgs: Iterator[Any] = Iterator.empty
  override protected def doExecute(): RDD[InternalRow] = child.execute().mapPartitions(watch)
  override protected def withNewChildInternal(newChild: SparkPlan): SparkPlan = copy(child = newChild)
}
