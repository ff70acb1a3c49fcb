package sparring

import java.io.IOException
import java.nio.file.LinkOption.NOFOLLOW_LINKS
import java.nio.file.{Files, Path, Paths}

import scala.collection.mutable
import scala.jdk.CollectionConverters._
import scala.util.Using

/** Lays inputs out on the local disk, and tells what has changed since. Links are never followed. */
object LocalFiles extends Disk {
  private val stamps = mutable.Map.empty[Path, Stat]

  private final case class Stat(mode: Int, inode: Any, size: Long, changedAt: Any) {
    def kind: String = mode >> 12 match {
      case 4 => "directory"
      case 8 => "file"
      case _ => "other"
    }
  }

  def put(path: String, bytes: Array[Byte]): Unit = {
    val file = Paths.get(path)
    Files.createDirectories(file.getParent)
    Files.write(file, bytes)
    Iterator.iterate(file)(_.getParent).takeWhile(_ != null).foreach(path => stamps(path) = stat(path))
  }

  def reset(): Unit = {
    stamps.clear()
    setMode(Places.Homes, "755")
    for (folder <- Places.Learner) {
      setMode(folder, "755")
      children(folder).foreach(delete)
    }
    otherHomes.foreach(delete)
  }

  /** Empties the other places that can be written. Sockets and HDFS's blocks are the lab's own. */
  def clearScratch(): Unit = {
    val isSocket = (path: Path) => stat(path).mode >> 12 == 12
    Seq(Places.Lab, Places.SharedMemory).foreach(setMode(_, "755"))
    children(Places.Lab).filterNot(path => path == Places.Blocks || isSocket(path)).foreach(delete)
    Files.createDirectory(Places.Scratch)
    children(Places.SharedMemory).foreach(delete)
  }

  override def entries: Iterator[Entry] =
    Places.Learner.iterator.flatMap(below) ++ orNothing(otherHomes).flatMap(from)

  override def read(entry: Entry): Array[Byte] = {
    val file = Paths.get(entry.path)
    if (!Files.isReadable(file)) setMode(file, "600")
    Using.resource(Files.newInputStream(file, NOFOLLOW_LINKS))(_.readNBytes(entry.size.toInt))
  }

  /** What a run made in /home. Whatever the sandbox put there is a mount of its own. */
  def otherHomes: Seq[Path] = {
    def device(path: Path) = Files.getAttribute(path, "unix:dev", NOFOLLOW_LINKS)
    children(Places.Homes).filter(device(_) == device(Places.Homes))
  }

  /** What cannot be listed, such as a path too long to name, is left out. */
  private def below(folder: Path): Iterator[Entry] = orNothing(children(folder)).flatMap(from)

  private def from(path: Path): Iterator[Entry] = orNothing(Seq(stat(path))).flatMap { now =>
    val permissions = f"${now.mode & 0x3ff}%03o"
    val entry = Entry("local", path.toString, now.kind, now.size, permissions, None, !stamps.get(path).contains(now))
    Iterator(entry) ++ (if (now.kind == "directory") below(path) else Nil)
  }

  private def orNothing[T](list: => Seq[T]): Iterator[T] =
    try list.iterator
    catch { case _: IOException => Iterator.empty }

  private def children(folder: Path): Seq[Path] = {
    if (!Files.isReadable(folder) || !Files.isExecutable(folder)) setMode(folder, "755")
    Using.resource(Files.list(folder))(_.iterator.asScala.toVector.sorted)
  }

  def delete(path: Path): Unit = {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      if (!Files.isWritable(path)) setMode(path, "755")
      children(path).foreach(delete)
    }
    Files.deleteIfExists(path)
  }

  def setMode(path: Path, octal: String): Unit =
    Files.setAttribute(path, "unix:mode", Integer.parseInt(octal, 8))

  private def stat(path: Path): Stat = {
    val attributes = Files.readAttributes(path, "unix:mode,ino,size,ctime", NOFOLLOW_LINKS)
    val stat = Stat(attributes.get("mode").asInstanceOf[Int], attributes.get("ino"), 0, None)
    if (stat.kind != "file") stat
    else stat.copy(size = attributes.get("size").asInstanceOf[Long], changedAt = attributes.get("ctime"))
  }
}
