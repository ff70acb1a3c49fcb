package sparring.hive

import org.apache.hadoop.fs.{FileSystem, Path}
import org.apache.hadoop.io.{LongWritable, Text}
import org.apache.hadoop.mapred.{InputSplit, JobConf, RecordReader, Reporter, TextInputFormat}
import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.catalyst.catalog.{CatalogStorageFormat, HiveTableRelation}
import org.apache.spark.sql.catalyst.rules.Rule
import org.apache.spark.sql.execution.{ColumnarRule, SparkPlan}
import org.apache.spark.sql.hive.HiveInternals
import sparring.spark24.Newer

/** Hive skips the header and footer lines that a text table declares. Spark never has. */
final class HeaderLines(spark: SparkSession) extends ColumnarRule {

  /** Only in the final plan have the partitions been pruned. Each has an input format of its own. */
  override def preColumnarTransitions: Rule[SparkPlan] = new Rule[SparkPlan] {
    def apply(plan: SparkPlan): SparkPlan = HiveInternals.changeScans(plan) {
      case relation if !skipsLines(relation) => relation
      case relation if SqlShell.current.nonEmpty => trimmed(relation)
      case relation =>
        val name = relation.tableMeta.identifier.table
        Newer.once(s"Spark reads the header and footer lines of $name as rows, though Hive skips them. " +
          "Filter them out, or read the files as CSV with the option header.")
        relation
    }
  }

  private def trimmed(relation: HiveTableRelation): HiveTableRelation = {
    SqlShell.onlyInHive("reads a table's header and footer lines as rows")
    val table = relation.tableMeta
    val partitions = relation.prunedPartitions
      .orElse(Option.when(relation.isPartitioned)(spark.sessionState.catalog.listPartitions(table.identifier)))
    relation.copy(
      tableMeta = table.copy(storage = trimming(table.storage)),
      prunedPartitions = partitions.map(_.map(partition => partition.copy(storage = trimming(partition.storage))))
    )
  }

  private def skipsLines(relation: HiveTableRelation): Boolean = {
    val properties = relation.tableMeta.storage.properties ++ relation.tableMeta.properties
    val counts = for (key <- Seq(HeaderLines.Header, HeaderLines.Footer); value <- properties.get(key))
      yield value.toIntOption.getOrElse(throw new HiveError(s"The table's $key is '$value', which is no number."))
    isText(relation.tableMeta.storage) && counts.exists(_ > 0)
  }

  private def isText(storage: CatalogStorageFormat) = storage.inputFormat.contains(classOf[TextInputFormat].getName)

  private def trimming(storage: CatalogStorageFormat): CatalogStorageFormat =
    if (isText(storage)) storage.copy(inputFormat = Some(classOf[TrimmedTextInputFormat].getName)) else storage
}

object HeaderLines {
  val Header = "skip.header.line.count"
  val Footer = "skip.footer.line.count"
}

/** Reads each file whole, but for its first and last lines. Spark copies a table's properties into the job. */
class TrimmedTextInputFormat extends TextInputFormat {
  override protected def isSplitable(disk: FileSystem, file: Path): Boolean = false

  override def getRecordReader(split: InputSplit, job: JobConf, status: Reporter): RecordReader[LongWritable, Text] = {
    val whole = super.getRecordReader(split, job, status)
    val lines = Iterator.continually(new Text).takeWhile(whole.next(new LongWritable, _))
    val (rows, ahead) = lines.drop(job.getInt(HeaderLines.Header, 0)).duplicate
    val kept = rows.zip(ahead.drop(job.getInt(HeaderLines.Footer, 0))).map(_._1)
    new RecordReader[LongWritable, Text] {
      override def next(offset: LongWritable, line: Text): Boolean = kept.nextOption().map(line.set(_: Text)).nonEmpty
      override def createKey(): LongWritable = whole.createKey()
      override def createValue(): Text = whole.createValue()
      override def getPos: Long = whole.getPos
      override def getProgress: Float = whole.getProgress
      override def close(): Unit = whole.close()
    }
  }
}
