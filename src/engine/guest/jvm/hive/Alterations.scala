package sparring.hive

import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.catalyst.TableIdentifier
import org.apache.spark.sql.catalyst.catalog.{BucketSpec, CatalogStorageFormat, CatalogTable, CatalogTableType}
import org.apache.spark.sql.catalyst.plans.logical.{LoadData, SetTableProperties, UnsetTableProperties}
import org.apache.spark.sql.hive.HiveInternals
import org.apache.spark.sql.internal.HiveSerDe
import sparring.Notices

/** The kinds of `ALTER TABLE` that Spark SQL refuses. As in Hive, they change the metastore and never a file. */
final class Alterations(spark: SparkSession) {
  private val Alter =
    """(?is)alter\s+table\s+([\w`.]+)\s+(?:partition\s*(\((?:'[^']*'|"[^"]*"|[^)'"])*+\))\s*)?(.*)""".r
  private val FileFormat = """(?is)set\s+fileformat\s+(.*)""".r
  private val Classes =
    """(?is)inputformat\s*['"](\S+)['"]\s*outputformat\s*['"](\S+)['"](?:\s*serde\s*['"](\S+)['"])?""".r
  private val External = """(?is)(?:un)?set\s+tblproperties\b.*[(,]\s*['"]external['"].*""".r
  private val Clustered =
    """(?is)clustered\s+by\s*\((.*?)\)\s*(?:sorted\s+by\s*\((.*?)\)\s*)?into\s+(\d+)\s+buckets""".r
  private val NotClustered = """(?is)not\s+clustered""".r

  private def catalog = spark.sessionState.catalog

  /** False if the statement is for Spark to run. */
  def attempt(sql: String): Boolean = sql match {
    case Alter(written, partition, action) =>
      val name = Alterations.tableNamed(spark, written)
      val change = changeFor(sql, action, Option(partition))
      for (alter <- change) {
        val table = catalog.getTableMetadata(name)
        if (table.tableType == CatalogTableType.VIEW) throw new HiveError(s"$written is a view. Use ALTER VIEW … AS.")
        alter(table)
        spark.catalog.refreshTable(name.quotedString)
      }
      change.nonEmpty
    case _ => false
  }

  private def changeFor(sql: String, action: String, partition: Option[String]): Option[CatalogTable => Unit] = {
    val ofStorage = Some(action).collect[CatalogTable => Unit] {
      case FileFormat(format) => setFormat(_, partition, format)
      case External() if partition.isEmpty => changeProperties(_, sql)
      case Clustered(keys, order, count) if partition.isEmpty =>
        setBuckets(_, Some(BucketSpec(count.toInt, names(keys), Option(order).toSeq.flatMap(names))))
      case NotClustered() if partition.isEmpty => setBuckets(_, None)
    }
    if (ofStorage.nonEmpty) SqlShell.onlyInHive("refuses this kind of ALTER TABLE")
    ofStorage.orElse(if (partition.isEmpty) new ColumnChanges(spark).parse(action) else None)
  }

  private def names(list: String): Seq[String] =
    list.split(',').toSeq.map(_.trim.split("\\s+").head.replace("`", "").toLowerCase)

  private def setBuckets(table: CatalogTable, buckets: Option[BucketSpec]): Unit = {
    Alterations.assertHiveTable(table)
    val columns = table.dataSchema.fieldNames.map(_.toLowerCase)
    for (spec <- buckets; name <- spec.bucketColumnNames ++ spec.sortColumnNames if !columns.contains(name)) {
      throw new HiveError(s"${table.identifier.table} has no column $name to make buckets by.")
    }
    HiveInternals.setBuckets(table.database, table.identifier.table, buckets)
  }

  private def changeProperties(table: CatalogTable, sql: String): Unit = {
    Alterations.checkCapitals(sql)
    val (external, others) = spark.sessionState.sqlParser.parsePlan(sql) match {
      case set: SetTableProperties =>
        val asked = set.properties
        asked.get("EXTERNAL").map(_.equalsIgnoreCase("true")) -> set.copy(properties = asked - "EXTERNAL")
      case unset: UnsetTableProperties =>
        val keys = unset.propertyKeys
        Option.when(keys.contains("EXTERNAL"))(false) -> unset.copy(propertyKeys = keys.filter(_ != "EXTERNAL"))
      case other => None -> other
    }
    spark.sessionState.executePlan(others).assertCommandExecuted()
    external.foreach(Alterations.setExternal(spark, table.identifier, _))
  }

  private def setFormat(table: CatalogTable, partition: Option[String], written: String): Unit = {
    Alterations.assertHiveTable(table)
    val format = written match {
      case Classes(input, output, serde) =>
        HiveSerDe(Some(input), Some(output), Option(serde).orElse(table.storage.serde))
      case name =>
        HiveSerDe.sourceToSerDe(name).getOrElse(throw new HiveError(s"$name is none of ${Settings.Formats}."))
    }
    def changed(storage: CatalogStorageFormat) = storage.copy(
      inputFormat = format.inputFormat,
      outputFormat = format.outputFormat,
      serde = format.serde.orElse(Some("org.apache.hadoop.hive.serde2.lazy.LazySimpleSerDe"))
    )
    partition match {
      case None => catalog.alterTable(table.copy(storage = changed(table.storage)))
      case Some(spec) =>
        val stored = catalog.getPartition(table.identifier, Alterations.partitionNamed(spark, spec))
        catalog.alterPartitions(table.identifier, Seq(stored.copy(storage = changed(stored.storage))))
    }
    if (table.partitionColumnNames.nonEmpty) readEachPartitionInItsFormat(catalog.getTableMetadata(table.identifier))
  }

  private def readEachPartitionInItsFormat(table: CatalogTable): Unit =
    if (catalog.listPartitions(table.identifier).exists(_.storage.inputFormat != table.storage.inputFormat)) {
      for ((key, value) <- HiveSession.HivesOwnFormats) spark.conf.set(key, value)
      Notices.add("The partitions now differ in format. To read them all, a later program must set " +
        HiveSession.HivesOwnFormats.map(_._1).mkString("", " and ", " to false."))
    }
}

object Alterations {
  def tableNamed(spark: SparkSession, written: String): TableIdentifier = {
    val parts = spark.sessionState.sqlParser.parseMultipartIdentifier(written).flatMap(_.split('.'))
    spark.sessionState.catalog.qualifyIdentifier(TableIdentifier(parts.last, parts.init.lastOption))
  }

  /** Spark parses a partition's name only as part of a statement. */
  private def partitionNamed(spark: SparkSession, spec: String): Map[String, String] =
    spark.sessionState.sqlParser.parsePlan(s"LOAD DATA INPATH '' INTO TABLE t PARTITION $spec") match {
      case load: LoadData =>
        load.partition.get.map { case (column, value) => column.toLowerCase -> value }
    }

  /** Spark's parser drops the key in small letters. Hive keeps it, and it means nothing. */
  def checkCapitals(sql: String): Unit =
    for (found <- """(?i)[(,]\s*['"](external)['"]\s*=""".r.findFirstMatchIn(sql) if found.group(1) != "EXTERNAL") {
      Notices.add(s"The table property ${found.group(1)} has no effect. Hive knows it only in capitals.")
    }

  def setExternal(spark: SparkSession, name: TableIdentifier, isExternal: Boolean): Unit = {
    val catalog = spark.sessionState.catalog
    val table = catalog.getTableMetadata(name)
    val kind = if (isExternal) CatalogTableType.EXTERNAL else CatalogTableType.MANAGED
    if (table.tableType != kind) {
      catalog.alterTable(table.copy(tableType = kind, ignoredProperties = table.ignoredProperties - "EXTERNAL"))
    }
  }

  private def assertHiveTable(table: CatalogTable): Unit = for (format <- table.provider if format != "hive") {
    throw new HiveError(s"This is Spark's own $format table, and not Hive's. Copy it with CREATE TABLE … AS SELECT.")
  }
}
