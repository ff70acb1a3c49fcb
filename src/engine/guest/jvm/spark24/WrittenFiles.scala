package sparring.spark24

import org.apache.hadoop.fs.FileStatus
import org.apache.hadoop.mapreduce.{Job, TaskAttemptContext}
import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import org.apache.spark.sql.catalyst.rules.Rule
import org.apache.spark.sql.catalyst.util.CaseInsensitiveMap
import org.apache.spark.sql.execution.datasources._
import org.apache.spark.sql.types.{DataType, StructType}

/** Where the bytes or the name of a written file have changed since Spark 2.4. */
object WrittenFiles extends Rule[LogicalPlan] {
  def apply(plan: LogicalPlan): LogicalPlan = plan match {
    case write: InsertIntoHadoopFsRelationCommand if !write.fileFormat.isInstanceOf[Adapted] =>
      write.fileFormat.toString match {
        case "CSV" => write.copy(fileFormat = new Adapted(write.fileFormat, csv))
        case "Avro" => write.copy(fileFormat = new Adapted(write.fileFormat, avro))
        case _ => write
      }
    case other => other
  }

  private type Options = CaseInsensitiveMap[String]

  /** Builds a format's writers from its stock ones, which it can ask for with any options. */
  private type Adapter = (Options => OutputWriterFactory, Options) => OutputWriterFactory

  /** A value that starts with # was not quoted, and a file with no rows had no header. */
  private val csv: Adapter = (stock, asked) => {
    val options = if (asked.contains("comment")) asked else asked.updated("comment", "\u0000")
    new HeaderWithFirstRow(stock(options), stock(options.updated("header", "false")))
  }

  /** The codec was not in the name. */
  private val avro: Adapter = (stock, options) => new Renamed(stock(options), ".avro")

  private final class Adapted(stock: FileFormat, adapter: Adapter) extends FileFormat {
    override def prepareWrite(spark: SparkSession, job: Job, options: Map[String, String], schema: StructType) =
      adapter(stock.prepareWrite(spark, job, _, schema), CaseInsensitiveMap(options))
    override def inferSchema(spark: SparkSession, options: Map[String, String], files: Seq[FileStatus]) =
      stock.inferSchema(spark, options, files)
    override def supportDataType(dataType: DataType): Boolean = stock.supportDataType(dataType)
    override def supportFieldName(name: String): Boolean = stock.supportFieldName(name)
    override def allowDuplicatedColumnNames: Boolean = stock.allowDuplicatedColumnNames
    override def toString: String = stock.toString
  }

  private final class Renamed(stock: OutputWriterFactory, extension: String) extends OutputWriterFactory {
    override def getFileExtension(task: TaskAttemptContext): String = extension
    override def newInstance(file: String, schema: StructType, task: TaskAttemptContext): OutputWriter =
      stock.newInstance(file, schema, task)
  }

  private final class HeaderWithFirstRow(forRows: OutputWriterFactory, forNone: OutputWriterFactory)
      extends OutputWriterFactory {
    override def getFileExtension(task: TaskAttemptContext): String = forRows.getFileExtension(task)
    override def newInstance(file: String, schema: StructType, task: TaskAttemptContext): OutputWriter =
      new OutputWriter {
        private var writer: OutputWriter = _
        private def opened(by: OutputWriterFactory): OutputWriter = {
          if (writer == null) writer = by.newInstance(file, schema, task)
          writer
        }
        override def write(row: InternalRow): Unit = opened(forRows).write(row)
        override def close(): Unit = opened(forNone).close()
        override def path(): String = file
      }
  }
}
