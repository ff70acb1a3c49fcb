package sparring.habits

import org.apache.hadoop.fs.{FileSystem, Path}
import scala.util.Try
import sparring.{Hdfs, Places}

/** A path that is missing from one disk is often on the other, which no error of Spark's or Hadoop's says. */
object OtherDisk {
  private val HdfsHome = "/user/learner"

  /** Not for LOAD DATA, where the word LOCAL chooses the disk. */
  private val Missing = "(?i)(?<!LOAD DATA input path does )not exist|matches 0 files|No such file|NoSuchFile".r
  private val InHdfs = """hdfs://[^/\s]*(/[^\s'"`]*[^\s'"`.,;])""".r
  private val Local = Seq(
    """\bfile:/*(/[^\s'"`]*[^\s'"`.,;])""",
    """FileNotFoundException: (.+) \(No such file""",
    """NoSuchFileException: (.+)""",
    """No such file or directory: '(.+?)'""",
    """['‘]?([^\s'‘’]+)['’]?(?: for reading)?: No such file""").map(_.r)

  /** For an error's message, from Spark, Java, Python or a shell command. */
  def hint(message: String): Option[String] = Missing.findFirstIn(message).flatMap { _ =>
    def paths(pattern: scala.util.matching.Regex) = pattern.findFirstMatchIn(message).map(_.group(1))
    paths(InHdfs) match {
      case Some(path) => onlyLocal(path, path.replaceFirst(s"^$HdfsHome/", ""), Places.Home)
      case None =>
        Local.flatMap(paths).headOption.flatMap(path => onlyInHdfs(path, path.stripPrefix(s"${Places.Home}/")))
    }
  }

  def explained(message: String): String = (hint(message).toSeq :+ message).mkString("\n")

  /** For a path as a command in `cwd` was given it. */
  def hintAbout(path: String, cwd: String): Option[String] =
    onlyLocal(path, path, cwd).orElse(onlyInHdfs(if (path.startsWith("/")) path else s"$cwd/$path", path))

  private def onlyLocal(inHdfs: String, typed: String, cwd: String): Option[String] =
    if (found(Hdfs.fs, HdfsHome, inHdfs).nonEmpty) None
    else Seq(typed, inHdfs).flatMap(found(localDisk, cwd, _)).headOption.map { path =>
      s"$path is on the local disk, not in HDFS. Write file://$path, or copy it in with hdfs dfs -put."
    }

  private def onlyInHdfs(local: String, typed: String): Option[String] =
    if (found(localDisk, Places.Home, local).nonEmpty) None
    else Seq(typed, local).flatMap(found(Hdfs.fs, HdfsHome, _)).headOption.map { path =>
      s"$path is in HDFS, not on the local disk. Read it with Spark, without file://, or fetch it with hdfs dfs -get."
    }

  private def localDisk: FileSystem = FileSystem.getLocal(Hdfs.conf)

  /** The path in full, if anything matches it. A hint is never worth an error of its own. */
  private def found(disk: => FileSystem, folder: String, path: String): Option[String] =
    Try(new Path(folder, path)).filter(disk.globStatus(_).nonEmpty).map(_.toUri.getPath).toOption
}
