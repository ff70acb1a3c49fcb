package sparring

import java.io.IOException

import com.fasterxml.jackson.databind.JsonNode
import sparring.Json.Fields

/** Sends the host what the run made or changed, and whatever else it asked for. */
object Collector {
  private val Trash = "/user/learner/.Trash"
  private val disks = Map[String, Disk]("hdfs" -> HdfsFiles, "local" -> LocalFiles)

  def apply(request: JsonNode): Map[String, Any] = {
    def limit(name: String) = request.get("limits").get(name).asInt
    def asked(kind: String) = request.list("collect").filter(_.text("kind") == kind).map(_.text("path"))

    val tables = Tables.all.take(limit("tables")).toSeq
    val askedTables = tables.filter(table => asked("hive").exists(_.equalsIgnoreCase(table.name)))
    val folders = Map("hdfs" -> (asked("hdfs") ++ askedTables.flatMap(_.folders)), "local" -> asked("local"))
    def isAsked(entry: Entry) = folders(entry.disk).exists(Places.within(_)(entry.path))
    def isReported(entry: Entry) = isAsked(entry) || (entry.changed && !Places.within(Trash)(entry.path))

    val found = disks.valuesIterator.flatMap(_.entries).filter(isReported).take(limit("entries") + 1).toSeq
    // The outputs that will be graded have the first claim on the bytes that may be copied.
    val (first, rest) = found.partition(isAsked)
    val entries = (first ++ rest).take(limit("entries"))
    entries.foldLeft(limit("bytes"))((room, entry) => room - send(entry, room.min(limit("fileBytes"))))

    def isWritten(table: Table) = !Tables.isAsLaidOut(table) || askedTables.contains(table) ||
      entries.exists(entry => entry.changed && table.folders.exists(Places.within(_)(entry.path)))
    Map(
      "tables" -> tables.filter(isWritten).map(_.description),
      "configurations" -> Contexts.configurations().takeRight(limit("configurations")),
      "actions" -> Habits.actions,
      "tooManyFiles" -> (found.size > entries.size)
    )
  }

  /** Answers with the number of bytes sent. */
  private def send(entry: Entry, room: Int): Int = {
    val bytes =
      try Option.when(entry.kind == "file" && entry.size <= room)(disks(entry.disk).read(entry))
      catch { case _: IOException => None }
    val header = Map(
      "type" -> "entry",
      "disk" -> entry.disk,
      "path" -> entry.path,
      "kind" -> entry.kind,
      "size" -> bytes.fold(entry.size)(_.length.toLong),
      "permissions" -> entry.permissions,
      "copied" -> bytes.nonEmpty
    )
    val storage = entry.replication.map("replication" -> _) ++ entry.blockSize.map("blockSize" -> _)
    Wire.send(header ++ storage, bytes.getOrElse(Array.emptyByteArray))
    bytes.fold(0)(_.length)
  }
}
