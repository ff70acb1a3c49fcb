package sparring.cluster

import java.io.{IOException, UncheckedIOException}
import java.nio.file.LinkOption.NOFOLLOW_LINKS
import java.nio.file.attribute.FileTime
import java.nio.file.{Files, Path, Paths}

import sparring.{LocalFiles, Places}

import scala.jdk.CollectionConverters._
import scala.util.Using

/** Links are kept as links and never followed. Pipes and sockets end with the processes that use them. */
object LastingLocal extends LastingDisk {
  private val Kinds = Map(4 -> "directory", 8 -> "file", 10 -> "other")

  override def items(limit: Int): Seq[Item] =
    (Places.Learner.iterator ++ orNothing(LocalFiles.otherHomes)).flatMap(from).take(limit).toVector

  override def read(path: String, limit: Int): Array[Byte] = {
    val file = Paths.get(path)
    require(Files.isRegularFile(file, NOFOLLOW_LINKS), s"$path is no longer a file.")
    whileOpenToUs(file)(Using.resource(Files.newInputStream(file, NOFOLLOW_LINKS))(_.readNBytes(limit)))
  }

  override def place(item: Item, bytes: Array[Byte]): String = {
    val path = Paths.get(item.path)
    Files.createDirectories(if (item.kind == "directory") path else path.getParent)
    if (item.kind != "directory") Files.deleteIfExists(path)
    item.target match {
      case Some(target) => Files.createSymbolicLink(path, Paths.get(target))
      case None =>
        if (item.kind == "file") Files.write(path, bytes)
        for (time <- item.modified) Files.setLastModifiedTime(path, FileTime.fromMillis(time))
        for (octal <- item.permissions) LocalFiles.setMode(path, octal)
    }
    itemOf(path).get.stamp
  }

  override def remove(path: String): Unit = LocalFiles.delete(Paths.get(path))

  private def from(path: Path): Iterator[Item] = orNothing(itemOf(path).toSeq).flatMap { item =>
    if (item.kind != "directory") Iterator(item)
    else Iterator(item) ++ orNothing(whileOpenToUs(path)(children(path).flatMap(from)))
  }

  private def children(folder: Path): Seq[Path] = Using.resource(Files.list(folder))(_.iterator.asScala.toVector)

  /** What a learner has closed even to themselves is still theirs to keep, with the mode that they gave it. */
  private def whileOpenToUs[T](path: Path)(work: => T): T =
    if (Files.isReadable(path) && (!Files.isDirectory(path) || Files.isExecutable(path))) work
    else {
      val mode = Files.getAttribute(path, "unix:mode")
      LocalFiles.setMode(path, "700")
      try work
      finally Files.setAttribute(path, "unix:mode", mode)
    }

  private def orNothing[T](list: => Seq[T]): Iterator[T] =
    try list.iterator
    catch { case _: IOException | _: UncheckedIOException => Iterator.empty }

  private def itemOf(path: Path): Option[Item] = {
    val stat = Files.readAttributes(path, "unix:mode,ino,dev,size,lastModifiedTime", NOFOLLOW_LINKS).asScala
    val mode = stat("mode").asInstanceOf[Int]
    Kinds.get(mode >> 12).map { kind =>
      Item(
        disk = "local",
        path = path.toString,
        kind = kind,
        size = if (kind == "file") stat("size").asInstanceOf[Long] else 0,
        stamp = Seq("dev", "ino", "size", "lastModifiedTime").map(stat).mkString(" "),
        permissions = Some(f"${mode & 0x3ff}%03o"),
        modified = Some(stat("lastModifiedTime").asInstanceOf[FileTime].toMillis),
        target = Option.when(kind == "other")(Files.readSymbolicLink(path).toString)
      )
    }
  }
}
