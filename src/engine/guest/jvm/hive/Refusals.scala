package sparring.hive

import org.apache.spark.sql.AnalysisException
import org.apache.spark.sql.catalyst.parser.{ParseException, ParserInterface}
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import sparring.{ForwardingParser, SqlStatements}

import scala.util.matching.Regex

/** Spark's own parser, with advice that works for the HiveQL that cannot run. Spark's own often leads nowhere. */
final class Refusals(parser: ParserInterface) extends ForwardingParser(parser) {
  override protected def aroundStatement(sql: String)(parse: => LogicalPlan): LogicalPlan =
    Refusals.explaining(sql)(parse)
}

object Refusals {
  private val Alter = """alter\s+table\s+\S+\s+(partition\s*\([^)]*\)\s*)?"""
  private val JsonSerde = """serde\s*['"]org\.(apache\.hive\.hcatalog|openx)\.[\w.]*JsonSerDe['"]"""
  private val UseHive = "Spark refuses this statement, as 2.4 did. Hive takes it: use a .hql file or hive -e."

  /** Each pattern matches the start of a statement. */
  private val Everywhere = compiled(
    s"""$Alter((rename|drop)\\s+columns?\\b|(alter|change)\\s+(column\\s+)?\\S+\\s+(first|after\\s+\\S+)\\s*$$)""" ->
      ("Neither Hive nor Spark 2.4 has this ALTER TABLE. In a .hql file or hive -e, CHANGE old_name new_name type " +
        "renames, retypes or moves a column, and REPLACE COLUMNS (name type, …) lists the columns to keep."),
    s"${Alter}concatenate" -> "The lab cannot CONCATENATE. In Hive, INSERT OVERWRITE the table from itself.",
    s"""${Alter}drop\\s+(if\\s+exists\\s+)?partition\\s*\\(\\s*\\w+\\s*[<>!]""" ->
      "The lab cannot drop a range of partitions. Name each one with =.",
    """(update\s+\S+\s+set|delete\s+from|merge\s+into)\b""" ->
      "The lab has no transactional tables. To change rows, write the table again with INSERT OVERWRITE.",
    """msck\s+table\b""" -> "The lab cannot check a table without mending it. Write MSCK REPAIR TABLE.",
    """source\s""" -> "The lab has no SOURCE. To run another file, write !hive -f and its name.",
    s"""(create|alter|insert)\\b.*\\b($JsonSerde|stored\\s+as\\s+jsonfile\\b)""" ->
      "The lab has no JsonSerDe. Write USING json in place of ROW FORMAT and STORED AS."
  )

  /** Spark parses these, and fails later. */
  private val InPrograms = compiled(
    s"${Alter}replace\\s+columns\\b" -> UseHive,
    s"""${Alter}set\\s+tblproperties\\b.*[(,]\\s*['"](?-i:EXTERNAL)['"]""" -> UseHive
  )

  private val Unparsed = compiled(
    s"""$Alter(change\\s|set\\s+fileformat\\b|(not\\s+)?clustered\\b)""" -> UseHive,
    """create\s+temporary\s+(external\s+)?table\b""" -> UseHive
  )

  private def compiled(reasons: (String, String)*): Seq[(Regex, String)] =
    reasons.map { case (start, reason) => s"(?is)$start".r -> reason }

  private def explaining(sql: String)(parse: => LogicalPlan): LogicalPlan = {
    val code = SqlStatements.withoutComments(sql).trim
    def refuse(reasons: Seq[(Regex, String)]): Unit =
      for ((start, reason) <- reasons if start.findPrefixOf(code).nonEmpty) throw new HiveRefusal(reason)

    val inProgram = SqlShell.current.isEmpty
    refuse(if (inProgram) Everywhere ++ InPrograms else Everywhere)
    try parse
    catch {
      case failure: ParseException if inProgram =>
        refuse(Unparsed)
        throw failure
    }
  }
}

/** PySpark shows an AnalysisException without the JVM's frames. */
final class HiveRefusal(message: String) extends AnalysisException(message)
