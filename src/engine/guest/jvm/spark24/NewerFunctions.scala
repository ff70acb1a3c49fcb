package sparring.spark24

import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.catalyst.FunctionIdentifier
import org.apache.spark.sql.catalyst.analysis.{FunctionRegistry, UnresolvedFunction}
import org.apache.spark.sql.catalyst.expressions.Expression
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import org.apache.spark.sql.catalyst.rules.Rule
import org.apache.spark.sql.catalyst.trees.TreePattern.UNRESOLVED_FUNCTION

/** Notices a call of a function that came after Spark 2.4, going by the version in Spark's own description of it. */
final class NewerFunctions(session: SparkSession) extends Rule[LogicalPlan] {

  /** Their descriptions give the version that added an argument or another spelling. */
  private val Older = Set("ceil", "ceiling", "extract", "floor")

  /** A column always had methods of these names, which are now calls of the functions. */
  private val ColumnMethods = Set("contains", "endswith", "startswith")

  def apply(plan: LogicalPlan): LogicalPlan =
    plan.resolveExpressionsWithPruning(_.containsPattern(UNRESOLVED_FUNCTION))(check)

  private def check: PartialFunction[Expression, Expression] = {
    case call: UnresolvedFunction if !call.isInternal =>
      val name = call.nameParts.mkString(".").toLowerCase
      val isMethod = ColumnMethods(name) && call.origin.sqlText.isEmpty
      if (isNewer(name) && !isMethod && !isLearnersOwn(name) && !isCalledBySpark) Newer.missing(s"function $name")
      if (name == "split" && call.arguments.size == 3 && call.arguments.last.sql != "-1") {
        Newer.refused("a limit in split", "")
      }
      call
  }

  private def isLearnersOwn(name: String): Boolean =
    session.sessionState.catalog.isTemporaryFunction(FunctionIdentifier(name))

  /** `summary` and `crosstab` are written with today's functions. */
  private def isCalledBySpark: Boolean =
    Thread.currentThread.getStackTrace.exists(_.getClassName.startsWith("org.apache.spark.sql.execution.stat."))

  private def isNewer(name: String): Boolean =
    !Older(name) && FunctionRegistry.expressions.get(name).exists { case (info, _) => info.getSince >= "3" }
}
