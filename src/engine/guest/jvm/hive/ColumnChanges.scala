package sparring.hive

import org.apache.spark.sql.catalyst.catalog.CatalogTable
import org.apache.spark.sql.catalyst.util.CharVarcharUtils
import org.apache.spark.sql.classic.SparkSession
import org.apache.spark.sql.types.{StructField, StructType}
import sparring.Notices

/** Hive's `CHANGE COLUMN` and `REPLACE COLUMNS`. */
final class ColumnChanges(spark: SparkSession) {
  private val Name = """(?:\w+|`[^`]+`)"""
  private val Scope = """(?:\s*\b(?:cascade|restrict))?"""
  private val Change = s"""(?is)change\\s+(?:column\\s+)?+($Name)\\s+($Name\\s+\\w.*?)(?:\\s+(first)|\\s+after\\s+($Name))?$Scope""".r
  private val Replace = s"""(?is)replace\\s+columns\\s*\\((.*)\\)$Scope""".r
  private val NewerSpark = """(?is)(?:rename|drop)\s+columns?\s.*|alter\s+(?:column\s+)?\S+\s+(?:type|first|after)\b.*""".r

  def parse(action: String): Option[CatalogTable => Unit] = action match {
    case Change(old, definition, first, after) =>
      Some(table => store(table, changed(table, old, columns(definition).head, first != null, Option(after))))
    case Replace(definitions) => Some(store(_, columns(definitions)))
    case NewerSpark() =>
      throw new HiveError("Hive has no such ALTER TABLE. CHANGE old_name new_name type renames, retypes or moves a " +
        "column, and REPLACE COLUMNS (name type, …) lists the columns to keep.")
    case _ => None
  }

  private def columns(definitions: String): Seq[StructField] =
    CharVarcharUtils.replaceCharVarcharWithStringInSchema(spark.sessionState.sqlParser.parseTableSchema(definitions))

  private def changed(table: CatalogTable, old: String, column: StructField, first: Boolean, after: Option[String]) = {
    val before = table.dataSchema.toSeq
    def indexIn(fields: Seq[StructField], written: String): Int = {
      val name = written.replace("`", "")
      if (table.partitionColumnNames.exists(_.equalsIgnoreCase(name))) {
        throw new HiveError(s"$name is a partition column, which CHANGE cannot name. Copy the rows to a new table.")
      }
      Some(fields.indexWhere(_.name.equalsIgnoreCase(name))).filter(_ >= 0).getOrElse {
        throw new HiveError(s"$name is not among the columns ${fields.map(_.name).mkString(", ")}.")
      }
    }
    val index = indexIn(before, old)
    val others = before.patch(index, Nil, 1)
    val comment = column.getComment().orElse(before(index).getComment())
    val place = if (first) 0 else after.fold(index)(indexIn(others, _) + 1)
    others.patch(place, Seq(comment.fold(column)(column.withComment)), 0)
  }

  private def store(table: CatalogTable, fields: Seq[StructField]): Unit = {
    val schema = StructType(fields ++ table.partitionSchema)
    val names = schema.map(_.name.toLowerCase)
    val lost = table.dataSchema.map(_.name.toLowerCase).diff(names)
    for (name <- names.diff(names.distinct)) throw new HiveError(s"The table would have two columns named $name.")
    for (spec <- table.bucketSpec; name <- spec.bucketColumnNames ++ spec.sortColumnNames if lost.contains(name.toLowerCase)) {
      throw new HiveError(s"The table's buckets depend on $name. First run ALTER TABLE ${table.identifier.table} NOT CLUSTERED.")
    }
    for (key <- (table.properties ++ table.storage.properties).keys if key.startsWith("avro.schema.")) {
      throw new HiveError(s"The table takes its columns from $key. Change that property.")
    }
    val catalog = spark.sessionState.catalog
    catalog.externalCatalog.alterTableSchema(table.database, table.identifier.table, schema)

    val isRenamed = lost.nonEmpty && !names.forall(table.schema.map(_.name.toLowerCase).contains)
    if (isRenamed) TableProperties.formatOf(table) match {
      case "orc" =>
        // Hive finds an ORC column by its position.
        val stored = catalog.getTableMetadata(table.identifier)
        val properties = stored.storage.properties + ("orc.force.positional.evolution" -> "true")
        catalog.alterTable(stored.withNewStorage(properties = properties))
      case "parquet" | "avro" =>
        Notices.add("Parquet and Avro find a column by its name, so a renamed one is null in the files already written.")
      case _ =>
    }
  }
}
