package sparring.hive

import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.catalyst.catalog.CatalogTable
import org.apache.spark.sql.catalyst.util.CharVarcharUtils
import org.apache.spark.sql.types.{StructField, StructType}
import sparring.Notices

/** Hive's `CHANGE COLUMN` and `REPLACE COLUMNS`. */
final class ColumnChanges(spark: SparkSession) {
  private val Name = """(?:\w+|`[^`]+`)"""
  private val Scope = """(?:\s*\b(?:cascade|restrict))?"""
  private val Place = s"(?:\\s+(first)|\\s+after\\s+($Name))?"
  private val Change = s"(?is)change\\s+(?:column\\s+)?+($Name)\\s+($Name\\s+\\w.*?)$Place$Scope".r
  private val Replace = s"(?is)replace\\s+columns\\s*\\((.*)\\)$Scope".r

  /** A newer Spark's way to give a new type. Hive would name the column `type`. */
  private val Retype = s"(?is)(?:alter|change)\\s+(?:column\\s+)?+($Name)\\s+type\\s+(.*)".r

  def parse(action: String): Option[CatalogTable => Unit] = action match {
    case Retype(name, kind) if !SqlShell.isHive || action.toLowerCase.startsWith("alter") =>
      throw new HiveError(s"Neither Hive nor Spark 2.4 has this ALTER TABLE. Write CHANGE $name $name $kind.")
    case Change(old, definition, first, after) =>
      Some(table => store(table, changed(table, old, columns(definition).head, first != null, Option(after))))
    case Replace(definitions) => Some(store(_, columns(definitions)))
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
    val bucketed = table.bucketSpec.toSeq.flatMap(spec => spec.bucketColumnNames ++ spec.sortColumnNames)
    for (name <- bucketed if lost.contains(name.toLowerCase)) {
      throw new HiveError(s"The buckets depend on $name. First run ALTER TABLE ${table.qualifiedName} NOT CLUSTERED.")
    }
    for (key <- (table.properties ++ table.storage.properties).keys if key.startsWith("avro.schema.")) {
      throw new HiveError(s"The table takes its columns from $key. Change that property.")
    }
    val catalog = spark.sessionState.catalog
    catalog.externalCatalog.alterTableSchema(table.database, table.identifier.table, schema)
    if (schema.catalogString != table.schema.catalogString) SqlShell.onlyInHive("can change only a column's comment")

    val isRenamed = lost.nonEmpty && !names.forall(table.schema.map(_.name.toLowerCase).contains)
    val oldTypes = table.schema.map(old => old.name -> old.dataType).toMap
    val isRetyped = fields.exists(column => oldTypes.get(column.name).exists(_ != column.dataType))
    TableProperties.formatOf(table) match {
      case "orc" if isRenamed =>
        // Hive finds an ORC column by its position.
        val stored = catalog.getTableMetadata(table.identifier)
        val properties = stored.storage.properties + ("orc.force.positional.evolution" -> "true")
        catalog.alterTable(stored.withNewStorage(properties = properties))
      case "parquet" | "avro" if isRenamed =>
        Notices.add("Parquet and Avro find a column by its name, so a renamed one is null in files already written.")
      case "parquet" | "avro" if isRetyped =>
        Notices.add("Files already written keep the old type, and can be read only if the new one is a wider number.")
      case _ =>
    }
  }
}
