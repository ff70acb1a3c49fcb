package sparring.habits

import scala.annotation.tailrec

/** A launcher's command line: its options in order, and then the application with its arguments. */
case class Launch(options: Vector[(String, String)], application: List[String]) {
  def values(flags: String*): Seq[String] = options.collect { case (flag, value) if flags.contains(flag) => value }

  private def pairs(flags: String*): Seq[(String, String)] = values(flags: _*).map(_.split("=", 2)).map {
    case Array(key, value) => key -> value
    case other => throw new CommandError(s"${flags.head} takes name=value, and was given ${other.mkString}.")
  }

  /** As in spark-submit, a flag wins over --conf. Spark SQL looks `${hivevar:name}` up among the settings. */
  def settings: Map[String, String] =
    (pairs("--hiveconf", "-hiveconf") ++ pairs("--hivevar", "-hivevar", "--define", "-d") ++ pairs("--conf", "-c") ++
      options.flatMap { case (flag, value) => Launch.Settings.get(flag).map(_.key -> value) }).toMap
}

object Launch {
  private case class Setting(key: String, meaning: String)

  private val Settings = scala.collection.immutable.ListMap(
    "--master" -> Setting("spark.master", "yarn, local, local[N] or any other master."),
    "--deploy-mode" -> Setting("spark.submit.deployMode", "Where the driver runs: client or cluster."),
    "--name" -> Setting("spark.app.name", "The application's name."),
    "--jars" -> Setting("spark.jars", "Jars for the driver and executors, with commas between."),
    "--packages" -> Setting("spark.jars.packages", "Maven coordinates, with commas between."),
    "--exclude-packages" -> Setting("spark.jars.excludes", "group:artifact pairs to leave out."),
    "--repositories" -> Setting("spark.jars.repositories", "More places to look for --packages."),
    "--py-files" -> Setting("spark.submit.pyFiles", "Files to put on Python's path."),
    "--files" -> Setting("spark.files", "Files to send to the executors."),
    "--archives" -> Setting("spark.archives", "Archives to unpack for the executors."),
    "--driver-memory" -> Setting("spark.driver.memory", "Memory for the driver, such as 512M or 2G."),
    "--driver-cores" -> Setting("spark.driver.cores", "Cores for the driver, in cluster mode."),
    "--driver-class-path" -> Setting("spark.driver.extraClassPath", "More class path for the driver."),
    "--driver-library-path" -> Setting("spark.driver.extraLibraryPath", "More library path for the driver."),
    "--driver-java-options" -> Setting("spark.driver.extraJavaOptions", "More JVM options for the driver."),
    "--executor-memory" -> Setting("spark.executor.memory", "Memory for each executor, such as 512M or 2G."),
    "--executor-cores" -> Setting("spark.executor.cores", "Cores for each executor."),
    "--num-executors" -> Setting("spark.executor.instances", "How many executors YARN starts."),
    "--total-executor-cores" -> Setting("spark.cores.max", "Cores for all executors together."),
    "--queue" -> Setting("spark.yarn.queue", "The YARN queue.")
  )
  private val OtherValued = Set("--conf", "-c", "--class", "--properties-file", "--hiveconf", "-hiveconf", "--hivevar",
    "-hivevar", "--define", "-d", "--database", "-e", "-f", "-i", "-I")
  private val Switches = Set("--help", "-h", "--version", "--verbose", "-v", "--silent", "-S", "--supervise")

  val Usage: String = {
    val others = Seq(
      "--class" -> "The main class of a jar.",
      "--conf" -> "Any Spark setting, as name=value.",
      "--properties-file" -> "A file of settings.")
    val rows = Settings.toSeq.map { case (flag, setting) => flag -> s"${setting.meaning} Sets ${setting.key}." }
    (rows ++ others).map { case (flag, text) => f"  $flag%-24s$text" }
      .mkString("Usage: spark-submit [options] <python file> [arguments]\n\nOptions:\n", "\n", "")
  }

  def parse(words: Seq[String]): Launch = parse(words.toList, Vector())

  @tailrec private def parse(words: List[String], options: Vector[(String, String)]): Launch = words match {
    case s"--$flag=$value" :: rest => parse(s"--$flag" :: value :: rest, options)
    case flag :: rest if Switches(flag) => parse(rest, options :+ (flag -> ""))
    case flag :: rest if Settings.contains(flag) || OtherValued(flag) =>
      if (rest.isEmpty) throw new CommandError(s"Missing argument for option '$flag'.")
      parse(rest.tail, options :+ (flag -> rest.head))
    case flag :: _ if flag.startsWith("-") =>
      throw new CommandError(s"Unrecognized option: $flag. Run spark-submit --help to list the options.")
    case application => Launch(options, application)
  }
}
