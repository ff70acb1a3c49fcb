package sparring.spark24

import org.apache.spark.rdd.{PartitionCoalescer, PartitionGroup, RDD}
import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.expressions.{Attribute, SortOrder}
import org.apache.spark.sql.catalyst.plans.physical.{Partitioning, UnknownPartitioning}
import org.apache.spark.sql.execution.{SparkPlan, UnaryExecNode}
import sparring.Notices

object Packed {
  sealed trait Kind

  /** The next step cannot tell. */
  case object Unseen extends Kind

  /** The end of a query. Its partitions stay apart if it is cached or becomes an RDD. */
  case object WhenCollected extends Kind

  /** The end of a query, in a run where nobody minds how many files it leaves. */
  case object Merged extends Kind

  /** The same, where the shuffles have made few partitions from the start. */
  case object Narrowed extends Kind
}

/** Its child's partitions, in order, in as many tasks as a lab has cores. */
final case class PackedExec(kind: Packed.Kind, child: SparkPlan) extends UnaryExecNode {
  private def keepsPartitions = kind == Packed.WhenCollected
  private def unseen = copy(kind = Packed.Unseen)

  override def output: Seq[Attribute] = child.output
  override def outputOrdering: Seq[SortOrder] = if (keepsPartitions) child.outputOrdering else Nil
  override def outputPartitioning: Partitioning =
    if (keepsPartitions) child.outputPartitioning else UnknownPartitioning(0)

  override def executeCollect(): Array[InternalRow] =
    if (kind == Packed.Unseen) super.executeCollect() else unseen.executeCollect()

  override protected def doExecute(): RDD[InternalRow] = {
    val rows = child.execute()
    if (kind == Packed.Narrowed) Notices.add(PackedExec.mergeNotice(conf.numShufflePartitions))
    if (keepsPartitions || rows.getNumPartitions <= PackedExec.FewPartitions) return rows
    if (kind == Packed.Merged) Notices.add(PackedExec.mergeNotice(rows.getNumPartitions))
    rows.coalesce(PackedExec.Tasks, shuffle = false, Some(new PackedExec.Neighbours))
  }

  override protected def withNewChildInternal(newChild: SparkPlan): SparkPlan = copy(child = newChild)
}

object PackedExec {
  val FewPartitions = 16
  val Tasks = 2

  private def mergeNotice(partitions: Int): String =
    s"On the exam's cluster this result has $partitions partitions, and writing it leaves a file for each that has " +
      "rows. Nothing here asks for a number of files, so to save time the lab merged them. " +
      "Choose the number with coalesce(n)."

  /** Spark's own coalescer groups cached partitions by where they are, which would lose their order. */
  private final class Neighbours extends PartitionCoalescer with Serializable {
    def coalesce(groups: Int, parent: RDD[_]): Array[PartitionGroup] =
      parent.partitions.grouped((parent.partitions.length + groups - 1) / groups).toArray.map { neighbours =>
        val group = new PartitionGroup()
        group.partitions ++= neighbours
        group
      }
  }
}
