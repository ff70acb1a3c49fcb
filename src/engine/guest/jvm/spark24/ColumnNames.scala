package sparring.spark24

import org.apache.spark.sql.catalyst.analysis.FunctionRegistry
import org.apache.spark.sql.catalyst.expressions._
import org.apache.spark.sql.catalyst.expressions.aggregate.{AggregateExpression, Average, Sum}
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import org.apache.spark.sql.catalyst.rules.Rule
import org.apache.spark.sql.catalyst.util.toPrettySQL
import org.apache.spark.sql.types._

/** Gives a column with no alias the name that Spark 2.4 made up, since learners go on to rename it by that name. */
object ColumnNames extends Rule[LogicalPlan] {
  def apply(plan: LogicalPlan): LogicalPlan = plan.resolveExpressions {
    case column: Alias if column.name.contains('(') && column.resolved && column.name == toPrettySQL(column.child) =>
      val fromSql = column.origin.sqlText.nonEmpty
      val name = toPrettySQL(spelt(if (fromSql) withCastsShown(column.child) else column.child))
      if (name == column.name) column else column.withName(name)
  }

  private def spelt(expression: Expression): Expression = {
    // A function had one name, whichever of its synonyms was written.
    val plain = expression.clone()
    plain.foreach(_.unsetTagValue(FunctionRegistry.FUNC_ALIAS))
    plain.transformUp {
      case split: StringSplit if split.limit == Literal(-1) => without(split, split.limit)
      case replace: RegExpReplace if replace.pos == Literal(1) => without(replace, replace.pos)
      case parse @ (_: ParseToDate | _: ParseToTimestamp) => named(parse, parse.children.map(quoted))
    }
  }

  private def without(call: Expression, addedSince: Expression): Expression =
    named(call, call.children.filter(_ ne addedSince).map(toPrettySQL(_)))

  private def quoted(argument: Expression): String = argument match {
    case column: Attribute => (column.qualifier.takeRight(1) :+ s"`${column.name}`").mkString(".")
    case other => other.sql
  }

  private def named(call: Expression, arguments: Seq[String]): Expression =
    PrettyAttribute(arguments.mkString(s"${call.prettyName}(", ", ", ")"), call.dataType)

  /** SQL named a column once its types were right. The outermost sum or average was right before it was widened. */
  private def withCastsShown(expression: Expression): Expression = {
    val outermost = Some(expression).collect { case call: AggregateExpression => call.aggregateFunction }
    val widened = expression.transform {
      case total @ (_: Sum | _: Average) if !outermost.exists(_ eq total) => total.mapChildren(widen)
    }
    widened.transformUp { case cast: Cast =>
      val shown = cast.copy()
      shown.setTagValue(Cast.USER_SPECIFIED_CAST, ())
      PrettyAttribute(toPrettySQL(shown.mapChildren(spelt)), cast.dataType)
    }
  }

  private def widen(number: Expression): Expression = number.dataType match {
    case ByteType | ShortType | IntegerType => Cast(number, LongType)
    case FloatType => Cast(number, DoubleType)
    case _ => number
  }
}
