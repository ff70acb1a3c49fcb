package sparring.habits

import org.apache.hadoop.fs.FileStatus
import org.apache.parquet.example.data.Group
import org.apache.parquet.hadoop.ParquetFileWriter.{MAGIC => Magic}
import org.apache.parquet.hadoop.example.GroupReadSupport
import org.apache.parquet.hadoop.metadata.{BlockMetaData, ParquetMetadata}
import org.apache.parquet.hadoop.util.HadoopInputFile
import org.apache.parquet.hadoop.{ParquetFileReader, ParquetReader}
import org.apache.parquet.schema.{LogicalTypeAnnotation, Type}
import scala.jdk.CollectionConverters._
import scala.util.Using
import sparring.Hdfs

/** The parts of `parquet-tools` that look into a file. */
object ParquetTools {
  private val Usage = "The lab offers schema [-d], meta, head [-n N], cat [--json] and rowcount [-d]."
  private val HeadRecords = 5

  private val subcommands = Map[String, (ToolCall, Seq[FileStatus]) => Unit](
    "schema" -> schema,
    "meta" -> ((call, files) => call.caller.printLines(files.iterator.flatMap(meta))),
    "head" -> ((call, files) => show(call, files, call.number("-n", "--records").getOrElse(HeadRecords))),
    "cat" -> (show(_, _, Int.MaxValue)),
    "rowcount" -> count,
    "count" -> count)

  def run(caller: Caller, args: List[String], viaHadoop: Boolean): Int = {
    val subcommand = args.headOption.flatMap(subcommands.get).getOrElse(throw new CommandError(Usage))
    val call = new ToolCall(caller, args.tail, Set("-n", "--records"), viaHadoop)
    val files = call.paths.flatMap(call.files)
    files.foreach(assertParquet(call, _))
    subcommand(call, files)
    0
  }

  private def schema(call: ToolCall, files: Seq[FileStatus]): Unit = {
    call.caller.out.println(footer(files.head).getFileMetaData.getSchema)
    if (call.has("-d", "--detailed")) call.caller.printLines(meta(files.head).iterator)
  }

  private def count(call: ToolCall, files: Seq[FileStatus]): Unit = {
    val counts = files.map(file => file.getPath.getName -> footer(file).getBlocks.asScala.map(_.getRowCount).sum)
    if (call.has("-d", "--detailed")) for ((name, rows) <- counts) call.caller.out.println(s"$name row count: $rows")
    call.caller.out.println(s"Total RowCount: ${counts.map(_._2).sum}")
  }

  private def show(call: ToolCall, files: Seq[FileStatus], limit: Int): Unit = Using.Manager { closing =>
    val records = files.iterator.flatMap { file =>
      val reader = closing(ParquetReader.builder(new GroupReadSupport, file.getPath).withConf(Hdfs.conf).build())
      Iterator.continually(reader.read()).takeWhile(_ != null)
    }
    val format: Group => String = if (call.has("-j", "--json")) ParquetRecords.json else ParquetRecords.text
    call.caller.printLines(records.take(limit).map(format))
  }.get

  private def meta(file: FileStatus): Seq[String] = {
    val whole = footer(file)
    val about = whole.getFileMetaData
    def line(label: String, text: String) = f"${label + ":"}%-12s $text"
    val rule = "-" * 80

    def field(depth: Int)(column: Type): Seq[String] = {
      val name = "." * depth + column.getName
      if (column.isPrimitive) {
        val logical = Option(column.getLogicalTypeAnnotation).fold("")((kind: LogicalTypeAnnotation) => s" L:$kind")
        Seq(line(name, s"${column.getRepetition} ${column.asPrimitiveType.getPrimitiveTypeName}$logical"))
      } else {
        val fields = column.asGroupType.getFields.asScala.toSeq
        line(name, s"${column.getRepetition} F:${fields.size}") +: fields.flatMap(field(depth + 1))
      }
    }

    def rowGroup(block: BlockMetaData, index: Int): Seq[String] =
      Seq("", line(s"row group ${index + 1}", s"RC:${block.getRowCount} TS:${block.getTotalByteSize}"), rule) ++
        block.getColumns.asScala.map { chunk =>
          line(chunk.getPath.toDotString,
            s"${chunk.getPrimitiveType.getPrimitiveTypeName} ${chunk.getCodec} " +
              s"SZ:${chunk.getTotalSize}/${chunk.getTotalUncompressedSize} VC:${chunk.getValueCount} " +
              s"ENC:${chunk.getEncodings.asScala.toSeq.sorted.mkString(",")} ST:[${chunk.getStatistics}]")
        }

    Seq(line("file", file.getPath.toString), line("creator", about.getCreatedBy)) ++
      about.getKeyValueMetaData.asScala.toSeq.sorted.map { case (key, value) => line("extra", s"$key = $value") } ++
      Seq("", line("file schema", about.getSchema.getName), rule) ++
      about.getSchema.getFields.asScala.flatMap(field(0)) ++
      whole.getBlocks.asScala.zipWithIndex.flatMap((rowGroup _).tupled)
  }

  /** Parquet's own reader takes the end of any file for a footer's length, and complains of that. */
  private def assertParquet(call: ToolCall, file: FileStatus): Unit = {
    val start = Using.resource(call.diskOf(file.getPath).open(file.getPath))(_.readNBytes(Magic.length))
    if (!start.sameElements(Magic)) throw new CommandError(s"${file.getPath.toUri.getPath} is not a Parquet file.")
  }

  private def footer(file: FileStatus): ParquetMetadata =
    Using.resource(ParquetFileReader.open(HadoopInputFile.fromStatus(file, Hdfs.conf)))(_.getFooter)
}
