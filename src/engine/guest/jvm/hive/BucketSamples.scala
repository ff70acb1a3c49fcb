package sparring.hive

import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.catalyst.analysis.{UnresolvedAttribute, UnresolvedFunction, UnresolvedRelation}
import org.apache.spark.sql.catalyst.expressions._
import org.apache.spark.sql.catalyst.plans.logical.{Filter, Limit, LogicalPlan, SubqueryAlias}
import org.apache.spark.sql.catalyst.rules.Rule
import sparring.SqlStatements

/** In Hive, `TABLESAMPLE (BUCKET 1 OUT OF 4 ON id)` is the rows of that bucket. Spark has only a random quarter. */
final class BucketSamples(spark: SparkSession) extends Rule[LogicalPlan] {
  def apply(plan: LogicalPlan): LogicalPlan =
    if (!SqlShell.isHive) plan
    else plan.resolveOperators {
      case Limit(call: UnresolvedFunction, table) if call.nameParts == Seq(BucketSamples.Mark) =>
        val Seq(IntegerLiteral(bucket), IntegerLiteral(count), written @ _*) = call.arguments: @unchecked
        if (bucket < 1 || bucket > count) throw new HiveError(s"Buckets are numbered from 1 to $count.")
        val keys = if (written.isEmpty) bucketColumns(table) else written
        Filter(EqualTo(Reducers.numberFor(keys, count), Literal(bucket - 1)), table)
    }

  private def bucketColumns(plan: LogicalPlan): Seq[Expression] = {
    val buckets = plan match {
      case alias: SubqueryAlias => return bucketColumns(alias.child)
      case table: UnresolvedRelation =>
        spark.sessionState.catalog.getTableMetadata(Alterations.tableNamed(spark, table.name)).bucketSpec
      case _ => None
    }
    buckets.getOrElse(throw new HiveError("The table has no buckets, so TABLESAMPLE needs ON and a column."))
      .bucketColumnNames.map(UnresolvedAttribute.quoted)
  }
}

object BucketSamples {
  private val Mark = "hive_bucket"
  private val Sample =
    """(?i)\btablesample\s*\(\s*(bucket\s+(\d+)\s+out\s+of\s+(\d+)(?:\s+on\s+((?:[^()]|\([^()]*\))++))?)\s*\)""".r

  /** A sample of n ROWS is the one kind that Spark parses with any expression, so it can carry a bucket to the rule. */
  def marked(sql: String): String =
    if (!SqlShell.isHive) sql
    else {
      Sample.findAllMatchIn(SqlStatements.masked(sql)).toSeq.foldRight(sql) { (found, text) =>
        val keys = Option(found.group(4)).map(_ => sql.substring(found.start(4), found.end(4)))
        val arguments = (Seq(found.group(2), found.group(3)) ++ keys).mkString(", ")
        text.patch(found.start(1), s"$Mark($arguments) ROWS", found.group(1).length)
      }
    }
}
