package sparring.spark24

import org.apache.spark.sql.execution.datasources.InsertIntoHadoopFsRelationCommand
import org.apache.spark.sql.types.NullType

/** Notices the files that Spark 2.4 would not have read or written. */
object NewerFiles {
  private val NotInParquetName = """(?s).*[ ,;{}()\n\t=].*""".r
  private val OneCharacter = """(?s).|\\.|\\u0000""".r
  private val Ignored =
    Seq("recursiveFileLookup", "pathGlobFilter", "modifiedBefore", "modifiedAfter", "ignoreNullFields")

  def checkOptions(options: Map[String, String]): Unit = options.foreach { case (key, value) =>
    if (key.matches("(?i)sep|delimiter") && !OneCharacter.matches(value)) {
      Newer.refused("a delimiter of more than one character", "Use text, with split or concat_ws.")
    }
    Ignored.find(_.equalsIgnoreCase(key)).foreach(name => Newer.missing(s"option $name, and ignores it"))
  }

  def checkWrite(write: InsertIntoHadoopFsRelationCommand): Unit = {
    checkOptions(write.options)
    val format = write.fileFormat.toString
    val partitions = write.partitionColumns.map(_.name)
    val types = write.query.output.map(_.dataType)
    val columns = write.outputColumnNames.zip(types).filterNot { case (name, _) => partitions.contains(name) }
    val names = columns.map(_._1.toLowerCase)
    for (name <- names.diff(names.distinct)) Newer.refused(s"to write two columns named $name", "Drop or rename one.")
    columns.foreach {
      case (name @ NotInParquetName(), _) if format == "Parquet" =>
        Newer.refused(s"a Parquet column named $name", "Give it an alias with no space or bracket.")
      case (name, NullType) if format == "Parquet" =>
        Newer.refused(s"to write $name, which has no type", "Cast its null to one.")
      case _ =>
    }
  }
}
