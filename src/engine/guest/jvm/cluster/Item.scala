package sparring.cluster

import com.fasterxml.jackson.databind.JsonNode
import sparring.Json.Fields

/**
 * A file, directory or link, with all it takes to make it again in another lab.
 *
 * @param stamp changes when a file's bytes do
 * @param target what a link points to
 */
final case class Item(
    disk: String,
    path: String,
    kind: String,
    size: Long,
    stamp: String,
    permissions: Option[String],
    modified: Option[Long],
    owner: Option[String] = None,
    group: Option[String] = None,
    replication: Option[Int] = None,
    blockSize: Option[Long] = None,
    target: Option[String] = None
)

object Item {
  def from(node: JsonNode): Item = {
    def text(name: String) = node.maybe(name).map(_.asText)
    def number(name: String) = node.maybe(name).map(_.asLong)
    Item(node.text("disk"), node.text("path"), node.text("kind"), 0, "", text("permissions"), number("modified"),
      text("owner"), text("group"), number("replication").map(_.toInt), number("blockSize"), text("target"))
  }
}

/** HDFS or the local disk, while the learner's programs go on changing it. */
trait LastingDisk {
  def items(limit: Int): Seq[Item]

  def read(path: String, limit: Int): Array[Byte]

  /** Answers with its stamp. */
  def place(item: Item, bytes: Array[Byte]): String

  def remove(path: String): Unit
}
