package sparring.hive

import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.catalyst.catalog.{CatalogStorageFormat, CatalogTable}
import org.apache.spark.sql.catalyst.plans.logical._
import org.apache.spark.sql.catalyst.rules.Rule
import org.apache.spark.sql.execution.command.AlterTableSetPropertiesCommand
import sparring.Notices

/** A table takes any property. Notices those that look as if they did something, and do not. */
object TableProperties {
  private val CodecKeys =
    Map("parquet" -> "parquet.compression", "orc" -> "orc.compress", "avro" -> "avro.output.codec")
  private val AboutCodec = """(?i)(?!orc\.compress(ion\.strategy|\.size)).*(compress|codec).*""".r
  private val AboutText = """(?i).*(skip.*(header|footer)|(header|footer).*(count|skip)|null\.format).*|header""".r
  private val TextKeys = Set(HeaderLines.Header, HeaderLines.Footer, "serialization.null.format")
  private val Unheeded =
    """(?i)transactional|immutable|auto\.purge|external\.table\.purge|parquet\.column\.index\.access""".r

  private def formatIn(name: String): String = CodecKeys.keys.find(name.toLowerCase.contains).getOrElse("text")
  def formatOf(storage: CatalogStorageFormat): String = formatIn(storage.inputFormat.mkString)
  def formatOf(table: CatalogTable): String = table.provider.filter(_ != "hive").fold(formatOf(table.storage))(formatIn)

  object OfNewTables extends Rule[LogicalPlan] {
    def apply(plan: LogicalPlan): LogicalPlan = {
      plan match {
        case empty: CreateTable => checkNew(empty.tableSpec)
        case filled: CreateTableAsSelect => checkNew(filled.tableSpec)
        case _ =>
      }
      val hasRowFormat = plan.isInstanceOf[V2CreateTablePlan] || plan.isInstanceOf[InsertIntoDir]
      if (hasRowFormat && SqlShell.current.isEmpty && plan.origin.sqlText.flatMap(Spellings.nulls).nonEmpty) {
        Notices.add("Spark ignores NULL DEFINED AS. Give the SerDe the property serialization.null.format.")
      }
      plan
    }

    private def checkNew(spec: TableSpecBase): Unit = {
      val stored = spec.serde.flatMap(serde => serde.storedAs.orElse(serde.formatClasses.map(_.input)))
      val format = formatIn(stored.getOrElse(conf.getConfString("hive.default.fileformat", "")))
      check(spec.properties ++ spec.serde.toSeq.flatMap(_.serdeProperties), format, spec.provider)
    }
  }

  def checkAltered(spark: SparkSession)(plan: LogicalPlan): Unit = plan match {
    case alter: AlterTableSetPropertiesCommand if !alter.isView =>
      val table = spark.sessionState.catalog.getTableMetadata(alter.tableName)
      check(alter.properties, formatOf(table), table.provider)
    case _ =>
  }

  private def check(properties: Map[String, String], format: String, provider: Option[String]): Unit = {
    val isSparks = provider.exists(!_.equalsIgnoreCase("hive"))
    for ((key, value) <- properties; reason <- whyIdle(key, value, format, isSparks)) {
      Notices.add(s"The table property $key has no effect. $reason")
    }
  }

  private def whyIdle(key: String, value: String, format: String, isSparks: Boolean): Option[String] = key match {
    case AboutCodec(_*) | AboutText(_*) if isSparks => Some("A table made with USING takes OPTIONS, as a writer does.")
    case AboutCodec(_*) if !CodecKeys.get(format).contains(key) =>
      Some(CodecKeys.get(format).fold(s"Before the INSERT, SET hive.exec.compress.output=true and ${Settings.Codec}.") {
        right => s"For this format it is $right, in small letters."
      })
    case AboutText(_*) if format != "text" => Some("It is for text tables.")
    case AboutText(_*) if !TextKeys(key) => Some(TextKeys.mkString("Hive knows ", ", ", "."))
    case Unheeded() if value.equalsIgnoreCase("true") => Some("Spark runs the statements, and does not read it.")
    case _ => None
  }
}
