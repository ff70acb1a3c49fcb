package sparring.habits

import org.apache.hadoop.fs.{FileStatus, FileSystem, Path}
import scala.annotation.tailrec
import sparring.Hdfs

/**
 * What follows the subcommand of `avro-tools` or `parquet-tools`.
 *
 * @param viaHadoop under `hadoop jar` a bare path is in HDFS, and otherwise it is local
 */
final class ToolCall(val caller: Caller, words: List[String], valued: Set[String], viaHadoop: Boolean) {
  private val (options, operands) = parse(words, Map(), Vector())

  def paths: Seq[String] = if (operands.nonEmpty) operands else throw new CommandError("Name a file to read.")

  def has(flags: String*): Boolean = flags.exists(options.contains)

  def text(flags: String*): Option[String] = flags.flatMap(options.get).find(_.nonEmpty)

  def number(flags: String*): Option[Int] = text(flags: _*).map { value =>
    value.toIntOption.getOrElse(throw new CommandError(s"${flags.head} takes a whole number, and was given $value."))
  }

  /** The data files that a file's name, a folder's or a pattern stands for. */
  def files(typed: String): Seq[FileStatus] = {
    val found = matching(typed, viaHadoop)
    if (found.nonEmpty) return found
    val elsewhere = matching(typed, !viaHadoop)
    if (elsewhere.isEmpty) throw new CommandError(s"$typed: no such file, on the local disk or in HDFS.")
    val (place, prefix) = if (viaHadoop) ("on the local disk", "file://") else ("in HDFS", "hdfs://")
    caller.notice(s"$typed is $place. On a cluster, this command needs $prefix and the whole path to find it there.")
    elsewhere
  }

  def pathOf(typed: String): Path = pathOf(typed, viaHadoop)

  def diskOf(path: Path): FileSystem =
    if (path.toUri.getScheme == "hdfs") Hdfs.fs else FileSystem.getLocal(Hdfs.conf).getRaw

  private def pathOf(typed: String, inHdfs: Boolean): Path = new Path(
    if (inHdfs) Hdfs.fs.getHomeDirectory else new Path("file", null, caller.cwd),
    typed.replaceFirst("^hdfs://[^/]*", Hdfs.Address))

  private def matching(typed: String, inHdfs: Boolean): Seq[FileStatus] = {
    val path = pathOf(typed, inHdfs)
    val disk = diskOf(path)
    def isData(status: FileStatus) = !status.getPath.getName.matches("[._].*")
    def below(status: FileStatus): Seq[FileStatus] =
      if (status.isFile) Seq(status) else disk.listStatus(status.getPath).toSeq.filter(isData).flatMap(below)
    val matches = Option(disk.globStatus(path)).toSeq.flatten
    val files = (if (matches.size > 1) matches.filter(isData) else matches).flatMap(below)
    if (files.isEmpty && matches.nonEmpty) throw new CommandError(s"$typed holds no data files.")
    files.sortBy(_.getPath.toString)
  }

  @tailrec private def parse(rest: List[String], options: Map[String, String], operands: Vector[String])
      : (Map[String, String], Vector[String]) = rest match {
    case Nil => (options, operands)
    case s"--$flag=$value" :: more => parse(more, options + (s"--$flag" -> value), operands)
    case s"-n$count" :: more if count.nonEmpty => parse(more, options + ("-n" -> count), operands)
    case flag :: value :: more if valued(flag) => parse(more, options + (flag -> value), operands)
    case flag :: more if flag.matches("-.+") => parse(more, options + (flag -> ""), operands)
    case operand :: more => parse(more, options, operands :+ operand)
  }
}
