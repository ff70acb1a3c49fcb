package sparring

import org.apache.hadoop.fs.permission.FsPermission
import org.apache.hadoop.fs.{FileStatus, Path}
import org.apache.hadoop.hdfs.protocol.HdfsFileStatus

import scala.collection.mutable
import scala.util.Using

/** Lays inputs out in HDFS, and tells what has changed since. */
object HdfsFiles extends Disk {
  private val Root = new Path("/")
  private val Folders = Seq("/user/learner", "/apps/hive/warehouse", "/tmp")

  private val stamps = mutable.Map.empty[String, Seq[Any]]
  private val digests = mutable.Map.empty[String, String]

  private def fs = Hdfs.fs

  def put(path: String, bytes: Array[Byte], digest: String): Unit = {
    Using.resource(fs.create(pathOf(path)))(_.write(bytes))
    digests(path) = digest
    remember(pathOf(path))
  }

  def makeFolder(path: String): Unit = {
    fs.mkdirs(pathOf(path))
    remember(pathOf(path))
  }

  /** Empties HDFS, but for the `wanted` paths that still hold the digest given. Answers with those. */
  def reset(wanted: Map[String, String]): Seq[String] = {
    val kept = wanted.keys.filter(path => digests.get(path) == wanted.get(path) && isIntact(path)).toSeq
    val stash = new Path(s"/.${java.util.UUID.randomUUID}")
    val stashed = kept.zipWithIndex.map { case (path, index) => pathOf(path) -> new Path(stash, index.toString) }

    // Every directory is made anew, so that no permission, quota or ACL is left on one.
    fs.mkdirs(stash)
    for ((file, hidden) <- stashed) require(fs.rename(file, hidden))
    for (entry <- fs.listStatus(Root) if entry.getPath.getName != stash.getName) require(fs.delete(entry.getPath, true))
    resetRoot()
    for ((file, hidden) <- stashed) require(fs.mkdirs(file.getParent) && fs.rename(hidden, file))
    fs.delete(stash, true)

    stamps.clear()
    digests.filterInPlace((path, _) => kept.contains(path))
    Folders.foreach(makeFolder)
    kept.foreach(path => remember(pathOf(path)))
    kept
  }

  override def entries: Iterator[Entry] = below(Root)

  override def read(entry: Entry): Array[Byte] = Using.resource(fs.open(pathOf(entry.path)))(_.readAllBytes())

  private def resetRoot(): Unit = {
    fs.removeAcl(Root)
    fs.setPermission(Root, new FsPermission("755"))
    fs.setOwner(Root, "learner", "supergroup")
    fs.setQuota(Root, Long.MaxValue, -1)
  }

  private def below(folder: Path): Iterator[Entry] = {
    val listing = fs.listStatusIterator(folder)
    Iterator.continually(listing).takeWhile(_.hasNext).map(_.next()).flatMap { status =>
      Iterator(entryOf(status)) ++ (if (status.isDirectory) below(status.getPath) else Nil)
    }
  }

  private def entryOf(status: FileStatus): Entry = {
    val path = status.getPath.toUri.getPath
    val kind = if (status.isDirectory) "directory" else if (status.isFile) "file" else "other"
    val replication = Option.when(status.isFile)(status.getReplication.toInt)
    val permissions = f"${status.getPermission.toShort & 0x3ff}%03o"
    val changed = !stamps.get(path).contains(stampOf(status))
    val blockSize = Option.when(status.isFile)(status.getBlockSize)
    Entry("hdfs", path, kind, status.getLen, permissions, replication, changed, blockSize)
  }

  /** The three-part form, since the usual one would take a colon in a name for a scheme. */
  def pathOf(path: String): Path = new Path(null, null, path)

  private def isIntact(path: String): Boolean =
    try stamps.get(path).contains(stampOf(fs.getFileStatus(pathOf(path))))
    catch { case _: java.io.IOException => false }

  private def remember(path: Path): Unit = {
    stamps(path.toUri.getPath) = stampOf(fs.getFileStatus(path))
    Option(path.getParent).filterNot(parent => stamps.contains(parent.toUri.getPath)).foreach(remember)
  }

  /** A directory's time changes with its children, which are listed for themselves. */
  private def stampOf(status: FileStatus): Seq[Any] =
    Seq(status.asInstanceOf[HdfsFileStatus].getFileId, status.getPermission, status.hasAcl) ++
      Seq(status.getOwner, status.getGroup) ++
      (if (status.isDirectory) Nil else Seq(status.getLen, status.getModificationTime, status.getReplication))
}
