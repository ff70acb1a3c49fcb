package sparring.hive

import org.apache.spark.sql.catalyst.SQLConfHelper
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import org.apache.spark.sql.execution.datasources.InsertIntoHadoopFsRelationCommand
import org.apache.spark.sql.hive.execution.{InsertIntoHiveDirCommand, InsertIntoHiveTable}
import sparring.Notices
import sparring.hive.Settings.setting

/** Each format has its own settings for compression. Notices a write that misses the ones that were given. */
object IdleCompression extends SQLConfHelper {
  private val Switch = "hive.exec.compress.output"
  private val HadoopSwitches = Seq("mapreduce.output.fileoutputformat.compress", "mapred.output.compress")
  private val AvroCodec = "avro.output.codec"

  def check(plan: LogicalPlan): Unit = (plan match {
    case write: InsertIntoHiveTable =>
      byHive(TableProperties.formatOf(write.table), write.table.properties ++ write.table.storage.properties)
    case write: InsertIntoHiveDirCommand => byHive(TableProperties.formatOf(write.storage), write.storage.properties)
    case write: InsertIntoHadoopFsRelationCommand => bySpark(write.fileFormat.toString.toLowerCase, write.options)
    case _ => None
  }).foreach(Notices.add)

  private def isOn(key: String): Boolean = setting(key).exists(_.equalsIgnoreCase("true"))

  private def byHive(format: String, properties: Map[String, String]): Option[String] = format match {
    case "parquet" | "orc" => columnar(format, properties)
    case "avro" if isOn(Switch) =>
      val missesCodec = !properties.contains(AvroCodec) && setting(AvroCodec).isEmpty
      Settings.CodecNames.find(missesCodec && setting(_).nonEmpty)
        .map(_ => s"Avro takes its codec from $AvroCodec alone. That is not set, so these files get deflate.")
    case _ if setting(Switch).nonEmpty => None
    case "avro" => properties.get(AvroCodec).orElse(setting(AvroCodec)).filter(_ != "null").map(_ => switchedOff)
    case _ => Option.when(Settings.CodecNames.exists(setting(_).nonEmpty) || HadoopSwitches.exists(isOn))(switchedOff)
  }

  private def switchedOff = s"These files are not compressed: a codec counts only after SET $Switch=true."

  private def bySpark(format: String, options: Map[String, String]): Option[String] = format match {
    case _ if options.keys.exists(_.matches("(?i)compression|codec")) => None
    case "parquet" | "orc" => columnar(format, options)
    case "avro" =>
      setting(AvroCodec).filterNot(_.equalsIgnoreCase(conf.avroCompressionCodec))
        .map(_ => s"Spark's own Avro writer ignores $AvroCodec. Give it the option compression.")
    case _ =>
      Option.when(isOn(Switch) && !HadoopSwitches.exists(isOn))(
        s"Spark's own $format writer ignores $Switch. Give it the option compression.")
  }

  private def columnar(format: String, properties: Map[String, String]): Option[String] = {
    val hiveKeys =
      if (format == "orc") Seq("orc.compress", "hive.exec.orc.default.compress") else Seq("parquet.compression")
    val sparkKey = s"spark.sql.$format.compression.codec"
    val codec = conf.getConfString(sparkKey).toLowerCase
    val asked = hiveKeys.flatMap(key => setting(key).map(key -> _)).headOption
    val right = if (SqlShell.isHive) hiveKeys.head else sparkKey
    if (properties.contains(hiveKeys.head)) None
    else asked match {
      case Some((key, wanted)) =>
        Option.when(SqlShell.current.isEmpty && !wanted.equalsIgnoreCase(codec))(
          s"Spark ignores the setting $key, so the codec of these files is $codec. Set $sparkKey.")
      case None =>
        val isDefault = !conf.contains(sparkKey) || SqlShell.isHive || format == "orc" && codec == "snappy"
        Option.when(isOn(Switch) && isDefault)(
          s"$Switch does not reach $format files, so their codec is $codec. Choose it with $right.")
    }
  }
}
