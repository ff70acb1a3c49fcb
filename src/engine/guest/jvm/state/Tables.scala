package sparring

import java.net.URI

import org.apache.spark.sql.catalyst.TableIdentifier
import org.apache.spark.sql.catalyst.catalog._
import org.apache.spark.sql.catalyst.util.CharVarcharUtils
import org.apache.spark.sql.internal.HiveSerDe
import org.apache.spark.sql.types.{DataType, StructField, StructType}

import scala.collection.mutable

/** A metastore table, with the directories that hold its files. */
final case class Table(name: String, folders: Seq[String], description: Map[String, Any])

/** Creates the tables that are inputs, and describes those there are. */
object Tables {
  private val Warehouse = "/apps/hive/warehouse"
  private val inputs = mutable.Set.empty[Table]

  private def catalog = Metastore.catalog

  def put(name: String, columns: Seq[(String, String)], format: String, delimiter: String, location: String): Unit = {
    val Array(database, table) = name.split('.'): @unchecked
    if (!catalog.databaseExists(database)) {
      val folder = s"$Warehouse/$database.db"
      HdfsFiles.makeFolder(folder)
      catalog.createDatabase(CatalogDatabase(database, "", uriOf(folder), Map.empty), ignoreIfExists = true)
    }
    val serde = HiveSerDe.sourceToSerDe(if (format == "text") "textfile" else format).get
    val storage = CatalogStorageFormat.empty.copy(
      locationUri = Some(uriOf(location)),
      inputFormat = serde.inputFormat,
      outputFormat = serde.outputFormat,
      serde = serde.serde.orElse(Some("org.apache.hadoop.hive.serde2.lazy.LazySimpleSerDe")),
      properties =
        if (format == "text") Map("field.delim" -> delimiter, "serialization.format" -> delimiter) else Map.empty
    )
    val kind = if (Places.within(Warehouse)(location)) CatalogTableType.MANAGED else CatalogTableType.EXTERNAL
    val schema = StructType(columns.map { case (column, typeName) => StructField(column, DataType.fromDDL(typeName)) })
    val definition =
      CatalogTable(TableIdentifier(table, Some(database)), kind, storage, schema, Some("hive"), owner = "learner")
    catalog.createTable(definition, ignoreIfExists = false)
    inputs += describe(catalog.getTable(database, table))
  }

  def reset(): Unit = {
    Metastore.reset()
    inputs.clear()
  }

  def hasInputs: Boolean = inputs.nonEmpty

  def isAsLaidOut(table: Table): Boolean = inputs(table)

  def all: Iterator[Table] =
    if (!Metastore.isUsed) Iterator.empty
    else
      for (database <- catalog.listDatabases().iterator; table <- catalog.listTables(database))
        yield describe(catalog.getTable(database, table))

  def described(name: String): Map[String, Any] = {
    val Array(database, table) = name.split('.'): @unchecked
    describe(catalog.getTable(database, table)).description
  }

  private def uriOf(path: String) = new org.apache.hadoop.fs.Path(Hdfs.Address + path).toUri

  private def describe(table: CatalogTable): Table = {
    def pathOf(uri: Option[URI]) = uri.map(_.getPath.stripSuffix("/"))
    val name = s"${table.database}.${table.identifier.table}".toLowerCase
    val isView = table.tableType == CatalogTableType.VIEW
    val location = pathOf(table.storage.locationUri)
    val partitions =
      if (isView || table.partitionColumnNames.isEmpty) Nil
      else catalog.listPartitions(table.database, table.identifier.table).flatMap(p => pathOf(p.storage.locationUri))
    val columns = CharVarcharUtils.getRawSchema(table.schema)
      .map(c => Map("name" -> c.name, "type" -> c.dataType.catalogString))
    val description = Map(
      "name" -> name,
      "type" -> table.tableType.name.toLowerCase,
      "location" -> location.getOrElse(""),
      "columns" -> columns,
      "partitionBy" -> table.partitionColumnNames,
      "partitions" -> partitions
    )
    val storage = if (isView) Map("format" -> "view") else storageOf(table)
    val buckets = table.bucketSpec.map { spec =>
      "buckets" -> Map("count" -> spec.numBuckets, "by" -> spec.bucketColumnNames, "sortedBy" -> spec.sortColumnNames)
    }
    Table(name, location.toSeq ++ partitions, description ++ storage ++ buckets)
  }

  private def storageOf(table: CatalogTable): Map[String, Any] = {
    val options = (table.properties ++ table.storage.properties).map { case (key, value) => key.toLowerCase -> value }
    def text(delimiter: String, header: Boolean) = Map("format" -> "text", "delimiter" -> delimiter, "header" -> header)
    def hiveText(delimiter: String) = text(delimiter, options.get("skip.header.line.count").exists(_ != "0"))

    val provider = table.provider.getOrElse("hive").toLowerCase
    val storage =
      if (provider == "hive") (table.storage.serde ++ table.storage.inputFormat).mkString.toLowerCase else provider
    Seq("parquet", "orc", "avro", "json", "sequence").find(storage.contains) match {
      case Some(format) => Map("format" -> format)
      case None if storage.contains("opencsv") => hiveText(options.getOrElse("separatorchar", ","))
      case None if storage.contains("textinputformat") =>
        hiveText(options.get("field.delim").fold("\u0001")(hiveDelimiter))
      case None if storage.contains("csv") =>
        val delimiter = options.get("sep").orElse(options.get("delimiter")).getOrElse(",")
        text(if (delimiter == "\\t") "\t" else delimiter, options.get("header").exists(_.equalsIgnoreCase("true")))
      case None =>
        Map("format" -> (if (provider == "hive") table.storage.inputFormat.getOrElse(provider) else provider))
    }
  }

  /** Hive reads a number as the code of a character, and of anything else takes the first character. */
  private def hiveDelimiter(setting: String): String = setting.toByteOption.fold(setting.take(1))(_.toChar.toString)
}
