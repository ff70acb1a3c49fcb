package sparring.spark24

import org.apache.spark.sql.catalyst.expressions.Expression
import org.apache.spark.sql.catalyst.parser.ParserInterface
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import org.apache.spark.sql.internal.SQLConf
import sparring.{ForwardingParser, SqlStatements}

/** Spark's own parser, with a notice for the SQL that 2.4 could not parse. */
final class NewerSyntax(parser: ParserInterface) extends ForwardingParser(parser) {
  override protected def aroundStatement(sql: String)(parse: => LogicalPlan): LogicalPlan =
    NewerSyntax.noting(sql)(parse)
  override def parseExpression(sql: String): Expression = NewerSyntax.noting(sql)(super.parseExpression(sql))
}

object NewerSyntax {
  private val NotCode = s"${SqlStatements.Comment}|${SqlStatements.Quoted}".r
  private val Recursive = """(?i)\bwith\s+recursive\s+(?!as\b)""".r

  private val Signs = Seq(
    (""";\s*$""", "a semicolon at the end of the SQL in a string", "Leave it off."),
    ("""\bqualify\s+[\w(]""", "QUALIFY", "Rank in a subquery, and filter outside it."),
    ("""\b(group|order)\s+by\s+all\b""", "BY ALL", "List the columns."),
    ("""\w\s*::\s*\w|[')]\s*::""", "a cast with ::", "Write cast(x AS type)."),
    ("""\btry_cast\s*\(""", "try_cast", "Its cast gives null for a bad value."),
    ("""\silike\s""", "ILIKE", "Write lower(x) LIKE."),
    ("""\blike\s+(any|all|some)\s*\(""", "LIKE with a list", "Join several LIKEs with OR or AND."),
    ("""\)\s*filter\s*\(\s*where\b""", "FILTER after an aggregate", "Put a CASE inside the aggregate."),
    ("""\)\s*within\s+group\b""", "WITHIN GROUP", ""),
    ("""\)\s*(ignore|respect)\s+nulls\b""", "IGNORE NULLS after a call", "Write first(x, true) or last(x, true)."),
    ("""\soffset\s+\d""", "OFFSET", "Filter on row_number()."),
    ("""(select|,|\.)\s*\*\s*except\s*\(""", "* EXCEPT", "List the columns."),
    ("""\bunpivot\s*(\(|include|exclude)""", "UNPIVOT", "Use stack()."),
    ("""\blateral\s*\(""", "a lateral subquery", "Write a join."),
    (Recursive.regex, "WITH RECURSIVE", ""),
    ("""\|>""", "the pipe syntax", ""),
    ("""^\s*insert\s+(into|overwrite)\s+(table\s+)?[\w.']+\s*(by\s+name|\(\s*\w+\s*[,)])""",
      "column names in an INSERT", "Select the columns in the table's order."),
    ("""/\*\+[^*]*\b(rebalance|repartition_by_range|repartition\s*\((?!\s*\d+\s*\)))""", "this hint, or ignores it",
      "It takes only REPARTITION(n) and COALESCE(n). For columns, write DISTRIBUTE BY.")
  ).map { case (sign, what, instead) => (s"(?i)$sign".r, what, instead) }

  private def noting[T](sql: String)(parse: => T): T = {
    val parsed = parse
    val code = NotCode.replaceAllIn(sql, found => if ("-/".contains(sql(found.start))) " " else "''")
    for ((sign, what, instead) <- Signs if sign.findFirstIn(code).nonEmpty) Newer.refused(what, instead)
    // Spark refuses recursion under the old rules for nested WITH clauses.
    if (Recursive.findFirstIn(code).nonEmpty) SQLConf.get.unsetConf(SQLConf.LEGACY_CTE_PRECEDENCE_POLICY)
    Some(parsed).collect { case plan: LogicalPlan => NewerQueries.markReusedAliases(plan) }
    parsed
  }
}
