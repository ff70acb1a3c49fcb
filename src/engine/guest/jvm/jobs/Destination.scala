package sparring.jobs

import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.fs.Path
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat
import org.apache.spark.sql.execution.SparkPlan
import org.apache.spark.sql.execution.adaptive.AdaptiveSparkPlanHelper
import org.apache.spark.sql.execution.command.{DataWritingCommand, DataWritingCommandExec}
import org.apache.spark.sql.execution.datasources.{InsertIntoHadoopFsRelationCommand, V1WriteCommand}
import org.apache.spark.sql.hive.execution.{InsertIntoHiveDirCommand, InsertIntoHiveTable}

/**
 * Where a job wrote, and how.
 *
 * @param files left out for an RDD, which leaves one for each partition
 */
final case class Destination(
    place: String,
    files: Option[Long] = None,
    partitionBy: Seq[String] = Nil,
    folders: Long = 0,
    buckets: Option[Int] = None,
    maxRecordsPerFile: Long = 0
) {
  def toMap: Map[String, Any] = productElementNames.zip(productIterator).toMap
}

private[jobs] object Destination extends AdaptiveSparkPlanHelper {
  private val FormatKeys = Seq("mapred.output.format.class", "mapreduce.job.outputformat.class")

  /** Any other format decides for itself how many files to open. */
  private val OneFileEach = """org\.apache\..*\.(Text|SequenceFile|Avro|AvroKey|AvroKeyValue)OutputFormat""".r

  def ofRdd(hadoop: Configuration): Option[Destination] = Option(hadoop.get(FileOutputFormat.OUTDIR))
    .filter(_ => FormatKeys.flatMap(key => Option(hadoop.get(key))).forall(OneFileEach.matches))
    .map(folder => Destination(asTyped(new Path(folder))))

  def ofPlan(plan: SparkPlan): Option[Destination] =
    collectFirst(plan) { case write: DataWritingCommandExec => write }.flatMap { write =>
      val layout = Some(write.cmd).collect { case files: V1WriteCommand => files }
      val limit = layout.flatMap(_.options.find(_._1.equalsIgnoreCase("maxRecordsPerFile")))
      placeOf(write.cmd).map { place =>
        Destination(place, Some(write.metrics("numFiles").value), layout.toSeq.flatMap(_.partitionColumns).map(_.name),
          write.metrics("numParts").value, layout.flatMap(_.bucketSpec).map(_.numBuckets),
          limit.fold(write.conf.maxRecordsPerFile)(_._2.toLong))
      }
    }

  private def placeOf(command: DataWritingCommand): Option[String] = command match {
    case files: InsertIntoHadoopFsRelationCommand =>
      Some(files.catalogTable.fold(asTyped(files.outputPath))(_.qualifiedName.stripPrefix("spark_catalog.")))
    case hive: InsertIntoHiveTable => Some(hive.table.qualifiedName.stripPrefix("spark_catalog."))
    case folder: InsertIntoHiveDirCommand =>
      folder.storage.locationUri.map(uri => if (folder.isLocal) s"file://${uri.getPath}" else asTyped(new Path(uri)))
    case _ => None
  }

  private def asTyped(path: Path): String = (if (path.toUri.getScheme == "file") "file://" else "") + path.toUri.getPath
}
