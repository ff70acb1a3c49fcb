package sparring.cluster

import java.io.FileNotFoundException

import org.apache.hadoop.fs.permission.FsPermission
import org.apache.hadoop.fs.{FileStatus, Path}
import org.apache.hadoop.hdfs.protocol.HdfsFileStatus
import sparring.{Hdfs, HdfsFiles}

import scala.util.Using

object LastingHdfs extends LastingDisk {
  private val Tries = 3
  private var listed = Seq.empty[Item]
  private var listedAt = -1L

  private def fs = Hdfs.fs
  private def lastEdit = Hdfs.nameNode.getFSImage.getEditLog.getLastWrittenTxId

  /** A listing can miss a file that is renamed meanwhile, so one during which anything changed is made again. */
  override def items(limit: Int): Seq[Item] = {
    for (_ <- 1 to Tries if listedAt != lastEdit) {
      val edit = lastEdit
      listed = below(new Path("/")).take(limit).toVector
      listedAt = edit
    }
    listed
  }

  override def read(path: String, limit: Int): Array[Byte] =
    Using.resource(fs.open(HdfsFiles.pathOf(path)))(_.readNBytes(limit))

  override def place(item: Item, bytes: Array[Byte]): String = {
    val path = HdfsFiles.pathOf(item.path)
    if (item.kind == "directory") fs.mkdirs(path)
    else {
      val replication = item.replication.fold(fs.getDefaultReplication(path))(_.toShort)
      val blockSize = item.blockSize.getOrElse(fs.getDefaultBlockSize(path))
      Using.resource(fs.create(path, true, 1 << 16, replication, blockSize))(_.write(bytes))
    }
    for (octal <- item.permissions) fs.setPermission(path, new FsPermission(Integer.parseInt(octal, 8).toShort))
    for (owner <- item.owner) fs.setOwner(path, owner, item.group.orNull)
    for (time <- item.modified) fs.setTimes(path, time, -1)
    itemOf(fs.getFileStatus(path)).stamp
  }

  override def remove(path: String): Unit = fs.delete(HdfsFiles.pathOf(path), true)

  private def below(folder: Path): Iterator[Item] = {
    val children =
      try fs.listStatus(folder).iterator
      catch { case _: FileNotFoundException => Iterator.empty }
    children.filterNot(_.isSymlink).flatMap { status =>
      Iterator(itemOf(status)) ++ (if (status.isDirectory) below(status.getPath) else Nil)
    }
  }

  private def itemOf(status: FileStatus): Item = Item(
    disk = "hdfs",
    path = status.getPath.toUri.getPath,
    kind = if (status.isDirectory) "directory" else "file",
    size = status.getLen,
    stamp = s"hdfs ${status.asInstanceOf[HdfsFileStatus].getFileId} ${status.getLen} ${status.getModificationTime}",
    permissions = Some(f"${status.getPermission.toShort & 0x3ff}%03o"),
    modified = Some(status.getModificationTime),
    owner = Some(status.getOwner),
    group = Some(status.getGroup),
    replication = Option.when(status.isFile)(status.getReplication.toInt),
    blockSize = Option.when(status.isFile)(status.getBlockSize)
  )
}
