package sparring.cluster

import java.nio.charset.StandardCharsets.UTF_8

import org.apache.hadoop.hive.metastore.RawStore
import org.apache.hadoop.hive.metastore.api.{Database, Function, Partition, Table => HiveTable}
import org.apache.spark.sql.hive.RawMetastore
import org.apache.thrift.protocol.TJSONProtocol
import org.apache.thrift.{TBase, TDeserializer, TSerializer}
import sparring.Json.Fields
import sparring.{Json, Metastore, Tables}

import scala.jdk.CollectionConverters._
import scala.util.Try

/**
 * Saves the metastore as Hive's own Thrift objects, whose field numbers hold from one version of Hive to the next.
 * They go back in below Hive's checks, which would refuse a table whose directory has since gone.
 */
object LastingMetastore {
  private final case class Saved(table: String, partitions: Seq[String])
  private final case class Contents(databases: Seq[String], tables: Map[String, Saved], functions: Seq[String])

  /** A use is noted just before it takes the metastore's lock. */
  private val SlackNanos = 1e9.toLong

  private var last = Contents(Nil, Map.empty, Nil)
  private var descriptions = Map.empty[String, Map[String, Any]]
  private var readAt = Option.empty[Long]
  private var version = 0

  def contents: Array[Byte] =
    Json.write(Map("databases" -> last.databases, "tables" -> last.tables.values, "functions" -> last.functions))

  /** None while the metastore has not been started. The version goes up with each change to `contents`. */
  def survey(): Option[Map[String, Any]] = Option.when(Metastore.isUsed) {
    if (readAt.forall(Metastore.lastUse + SlackNanos - _ > 0)) refresh()
    Map("version" -> version, "tables" -> descriptions.values.toSeq)
  }

  def restore(bytes: Array[Byte]): Unit = {
    val saved = Json.read(bytes)
    Metastore.client()
    RawMetastore.using { store =>
      for (database <- saved.texts("databases").map(decode(new Database))) {
        if (database.getName == "default") store.alterDatabase("default", database) else store.createDatabase(database)
      }
      for (entry <- saved.list("tables")) {
        val table = decode(new HiveTable)(entry.text("table"))
        val partitions = entry.texts("partitions").map(decode(new Partition))
        store.createTable(table)
        if (partitions.nonEmpty) store.addPartitions(table.getDbName, table.getTableName, partitions.asJava)
      }
      saved.texts("functions").map(decode(new Function)).foreach(store.createFunction)
    }
  }

  def forgetTable(name: String): Unit = {
    val s"$database.$table" = name: @unchecked
    if (Metastore.catalog.databaseExists(database)) {
      Metastore.catalog.dropTable(database, table, ignoreIfNotExists = true, purge = true)
    }
  }

  private def refresh(): Unit = {
    val began = System.nanoTime
    val now = RawMetastore.using(read)
    descriptions = now.tables.flatMap { case (name, saved) =>
      val unchanged = descriptions.get(name).filter(_ => last.tables.get(name).contains(saved))
      // It may have been dropped this instant, which the next survey will see.
      unchanged.orElse(Try(Tables.described(name)).toOption).map(name -> _)
    }
    if (now != last) version += 1
    last = now
    readAt = Some(began)
  }

  private def read(store: RawStore): Contents = {
    val databases = store.getAllDatabases.asScala.toSeq
    val tables = for (database <- databases; name <- store.getAllTables(database).asScala) yield {
      val table = store.getTable(database, name)
      val partitions = if (table.getPartitionKeysSize == 0) Nil else store.getPartitions(database, name, -1).asScala
      s"$database.$name" -> Saved(encode(table), partitions.map(encode).toSeq)
    }
    val functions = Option(store.getAllFunctions).toSeq.flatMap(_.asScala)
    Contents(databases.map(store.getDatabase).map(encode), tables.toMap, functions.map(encode))
  }

  private def encode(value: TBase[_, _]): String =
    new String(new TSerializer(new TJSONProtocol.Factory).serialize(value), UTF_8)

  private def decode[T <: TBase[_, _]](blank: => T)(text: String): T = {
    val value = blank
    new TDeserializer(new TJSONProtocol.Factory).deserialize(value, text.getBytes(UTF_8))
    value
  }
}
