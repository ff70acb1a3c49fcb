package sparring

/** A file or directory as it is now. `changed` is false if it is as the lab laid it out. */
final case class Entry(
    disk: String,
    path: String,
    kind: String,
    size: Long,
    permissions: String,
    replication: Option[Int],
    changed: Boolean,
    blockSize: Option[Long] = None
)

/** HDFS or the local disk. */
trait Disk {

  /** Parents first, and lazily, since a run may have made any number of files. */
  def entries: Iterator[Entry]

  def read(entry: Entry): Array[Byte]
}
