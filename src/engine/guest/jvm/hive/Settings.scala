package sparring.hive

import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import org.apache.spark.sql.execution.command.SetCommand
import org.apache.spark.sql.internal.{HiveSerDe, SQLConf}
import org.apache.spark.sql.{RuntimeConfig, SparkSession}
import sparring.shells.SqlPrompt
import sparring.{Application, Notices}

/** `SET` in a SQL file. Each of Hive's settings takes effect, or gets a notice that it does not. */
final class Settings(conf: RuntimeConfig, launchSettings: Map[String, String]) {
  import Settings._

  private val defaults = if (SqlShell.isHive) HiveDefaults else Map.empty[String, String]
  start()

  def set(written: String, value: String): Unit = {
    val key = written.replaceFirst("^hive(conf|var):", "")
    for ((allowed, isAllowed) <- Allowed.get(currentName(key)) if !isAllowed(value.toLowerCase)) {
      val quotes = if (value.exists("'\"".contains(_))) " SET takes a value without quotes." else ""
      throw new HiveError(s"$key is set to $value, and must be $allowed.$quotes")
    }
    // Hadoop has old and new names for these, and if they differed, either might win.
    for (name <- Synonyms.find(_.contains(key)).getOrElse(Seq(key))) conf.set(name, value)

    for ((sparkKey, translate) <- InSpark.get(currentName(key))) {
      translate(value.toLowerCase).orElse(defaults.get(sparkKey)).fold(conf.unset(sparkKey))(conf.set(sparkKey, _))
      if (sparkKey.endsWith(".codec")) SqlShell.onlyInHive(s"ignores $key, and takes $sparkKey")
    }
    if (isIdle(key) && !InSpark.contains(currentName(key)) && !InSqlFiles(key) && !shapesPrompt(key)) {
      noticeIdle(key)
    }
    if (key.startsWith("spark.sql.") && SqlShell.isHive) {
      Notices.add(s"$key works here, but it is Spark's setting, which Hive ignores.")
    }
  }

  /** `RESET` goes back to Spark's defaults, so what they lack is put back. */
  def afterReset(key: Option[String]): Unit = key match {
    case None => start()
    case Some(name) =>
      Synonyms.filter(_.contains(name)).flatten.foreach(conf.unset)
      val sparkKey = InSpark.get(currentName(name)).fold(name)(_._1)
      defaults.get(sparkKey).fold(if (sparkKey != name) conf.unset(sparkKey))(conf.set(sparkKey, _))
  }

  private def start(): Unit = {
    for ((key, value) <- defaults) conf.set(key, value)
    // A context takes only Spark's own settings, and so none of Hive's or of the variables.
    for ((key, value) <- launchSettings if conf.isModifiable(key) || !key.startsWith("spark.")) set(key, value)
  }
}

object Settings {
  val Formats = "TEXTFILE, SEQUENCEFILE, RCFILE, ORC, PARQUET and AVRO"
  val Codec = "mapreduce.output.fileoutputformat.compress.codec"
  val CodecNames: Seq[String] = Seq(Codec, "mapred.output.compression.codec")

  private val Shuffle = "spark.sql.shuffle.partitions"
  private val Parquet = "spark.sql.parquet.compression.codec"
  private val Orc = "spark.sql.orc.compression.codec"
  private val Success = "mapreduce.fileoutputcommitter.marksuccessfuljobs"
  private val HiveDefaults = Map(Shuffle -> "1", Parquet -> "uncompressed", Orc -> "zlib", Success -> "false")

  /** Today's name comes first. */
  private val Synonyms = Seq(
    CodecNames,
    Seq("mapreduce.output.fileoutputformat.compress", "mapred.output.compress"),
    Seq("mapreduce.output.fileoutputformat.compress.type", "mapred.output.compression.type",
      "io.seqfile.compression.type"),
    Seq("mapreduce.job.reduces", "mapred.reduce.tasks"),
    Seq("mapreduce.input.fileinputformat.input.dir.recursive", "mapred.input.dir.recursive"),
    Seq("orc.compress", "hive.exec.orc.default.compress")
  )

  /** As the learner set it. Hadoop's configuration has a default for each of its own keys, but none for Hive's. */
  def setting(key: String): Option[String] = Option(SQLConf.get.getConfString(key, null)).orElse {
    val session = SparkSession.getActiveSession.filter(_ => key.startsWith("hive."))
    session.flatMap(spark => Option(spark.sparkContext.hadoopConfiguration.get(key)))
  }

  private def currentName(key: String): String = Synonyms.find(_.contains(key)).fold(key)(_.head)

  /** Spark's setting for the same thing, and its value. With no value, it goes back to the default. */
  private val InSpark = Map[String, (String, String => Option[String])](
    "mapreduce.job.reduces" -> (Shuffle, Some(_).filter(_.toInt > 0)),
    "parquet.compression" -> (Parquet, Some(_)),
    "orc.compress" -> (Orc, Some(_)),
    "hive.auto.convert.join" -> ("spark.sql.autoBroadcastJoinThreshold", on => Option.when(on == "false")("-1")),
    "hive.groupby.position.alias" -> ("spark.sql.groupByOrdinal", Some(_)),
    "hive.groupby.orderby.position.alias" -> ("spark.sql.groupByOrdinal", Some(_)),
    "hive.orderby.position.alias" -> ("spark.sql.orderByOrdinal", Some(_)),
    "hive.support.quoted.identifiers" -> ("spark.sql.parser.quotedRegexColumnNames", how => Some(s"${how == "none"}"))
  )

  private def oneOf(values: String*): (String, String => Boolean) =
    (values.mkString("one of ", ", ", ""), values.contains)
  private val Number: (String, String => Boolean) = ("a whole number", _.toIntOption.nonEmpty)

  private val Allowed = Map[String, (String, String => Boolean)](
    "parquet.compression" -> oneOf("uncompressed", "none", "snappy", "gzip", "lzo", "lz4", "lz4_raw", "zstd"),
    "orc.compress" -> oneOf("none", "zlib", "snappy", "lzo", "lz4", "zstd"),
    "avro.output.codec" -> oneOf("null", "deflate", "snappy", "bzip2", "xz", "zstandard"),
    "mapreduce.output.fileoutputformat.compress.type" -> oneOf("none", "record", "block"),
    Codec -> ("a class, such as org.apache.hadoop.io.compress.GzipCodec", _.matches("""\w+(\.\w+)+""")),
    "hive.exec.compress.output" -> oneOf("true", "false"),
    "hive.exec.dynamic.partition" -> oneOf("true", "false"),
    "hive.default.fileformat" -> (s"one of $Formats", HiveSerDe.sourceToSerDe(_).nonEmpty),
    "mapreduce.job.reduces" -> Number,
    DynamicPartitions.Limit -> Number,
    DynamicPartitions.LimitPerTask -> Number
  )

  /** Spark, or Hive's classes inside it, read these. `IdleCompression` speaks of those that miss a write. */
  private val Everywhere = Synonyms.flatten.toSet ++ Set(
    "hive.exec.compress.output",
    "avro.output.codec",
    "avro.mapred.deflate.level",
    "parquet.compression",
    "hive.exec.dynamic.partition",
    "hive.exec.dynamic.partition.mode",
    DynamicPartitions.Limit,
    "hive.default.fileformat",
    "hive.output.file.extension",
    "hive.exec.stagingdir",
    Success,
    "hive.enforce.bucketing",
    "hive.enforce.sorting",
    "hive.mapred.supports.subdirectories",
    "parquet.block.size",
    "parquet.page.size",
    "parquet.enable.dictionary",
    "orc.stripe.size",
    "orc.force.positional.evolution"
  )
  private val InSqlFiles = Set("hive.cli.print.header", Reducers.Merge, DynamicPartitions.LimitPerTask)

  private val OfHive = """(?i)(hive|mapred|mapreduce|tez|yarn|parquet|orc|avro|serialization|skip)\..*""".r
  private val Advice = Seq(
    "parquet.*(compress|codec).*" -> "Hive's setting is parquet.compression.",
    "orc.*(compress|codec).*" -> "Hive's setting is orc.compress.",
    "avro.*(compress|codec).*" -> "Hive's settings are hive.exec.compress.output and avro.output.codec.",
    ".*(intermediate|map\\.output).*" -> "It is about the data between steps, and not the files written.",
    ".*compress.*" -> s"Hive's settings are hive.exec.compress.output and $Codec.",
    "(serialization|skip)\\..*" -> "It is a property of a table: give it in TBLPROPERTIES.",
    "hive\\.exec\\.reducers\\..*" -> "Choose the number of reducers with mapreduce.job.reduces.",
    "hive\\.default\\.fileformat\\..*" -> "Set hive.default.fileformat.",
    "hive\\.metastore\\.warehouse\\.dir" -> "Give the database or the table a LOCATION."
  )

  private def isIdle(key: String): Boolean = OfHive.matches(key) && !Everywhere(key)

  private def shapesPrompt(key: String): Boolean = key == SqlPrompt.ShowsDatabase && Application.current.nonEmpty

  private def noticeIdle(key: String): Unit = {
    val advice = Advice.collectFirst { case (keys, text) if key.matches(keys) && SqlShell.current.nonEmpty => text }
    Notices.add(s"Setting $key has no effect. ${advice.getOrElse("Spark runs the statements, and does not read it.")}")
  }

  /** `spark.sql("SET …")` in Python or Scala. */
  def checkInProgram(plan: LogicalPlan): Unit = plan match {
    case SetCommand(Some((key, Some(_)))) if isIdle(key) => noticeIdle(key)
    case _ =>
  }
}
