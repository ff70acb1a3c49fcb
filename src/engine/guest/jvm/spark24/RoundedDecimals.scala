package sparring.spark24

import org.apache.spark.sql.catalyst.analysis.UnresolvedFunction
import org.apache.spark.sql.catalyst.expressions.{Cast, Expression, RuntimeReplaceable}
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import org.apache.spark.sql.catalyst.rules.Rule
import org.apache.spark.sql.catalyst.trees.TreePattern.UNRESOLVED_FUNCTION
import org.apache.spark.sql.catalyst.trees.UnaryLike
import org.apache.spark.sql.types.DecimalType

/** On Spark 2.4 a rounded decimal kept its precision, and so that is what a file's schema says. */
object RoundedDecimals extends Rule[LogicalPlan] {
  def apply(plan: LogicalPlan): LogicalPlan = plan.resolveOperatorsWithPruning(_.containsPattern(UNRESOLVED_FUNCTION)) {
    case step =>
      step.transformExpressionsUp {
        case call: UnresolvedFunction if call.nameParts.last.matches("(?i)b?round") => KeepingPrecision(call)
        // The rule is repeated until it changes nothing.
        case KeepingPrecision(already: KeepingPrecision) => already
      }
  }
}

final case class KeepingPrecision(child: Expression) extends RuntimeReplaceable with UnaryLike[Expression] {
  override lazy val replacement: Expression = (child.children.headOption.map(_.dataType), child.dataType) match {
    case (Some(before: DecimalType), after: DecimalType) => Cast(child, DecimalType(before.precision, after.scale))
    case _ => child
  }

  override def sql: String = child.sql
  override def toString: String = child.toString
  override protected def withNewChildInternal(newChild: Expression): Expression = copy(newChild)
}
