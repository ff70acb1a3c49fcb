package sparring.spark24

import org.apache.spark.sql.catalyst.analysis.{UnresolvedAttribute, UnresolvedFunction}
import org.apache.spark.sql.catalyst.expressions._
import org.apache.spark.sql.catalyst.optimizer.CheckCartesianProducts
import org.apache.spark.sql.catalyst.plans.logical._
import org.apache.spark.sql.catalyst.plans.{FullOuter, Inner, LeftOuter, RightOuter}
import org.apache.spark.sql.catalyst.rules.Rule
import org.apache.spark.sql.catalyst.trees.TreeNodeTag
import org.apache.spark.sql.execution.datasources.{HadoopFsRelation, InsertIntoHadoopFsRelationCommand, LogicalRelation}
import org.apache.spark.sql.internal.SQLConf
import org.apache.spark.sql.types.NumericType

/** Notices what Spark 2.4 would have refused, or made nothing of, once it knew a query's columns and types. */
object NewerQueries {
  private val Reused = TreeNodeTag[Unit]("reused in the same select list")
  private val WrittenWithSign = TreeNodeTag[Unit]("written with + or -")

  def check(plan: LogicalPlan): Unit = if (!plan.analyzed) {
    plan match {
      case write: InsertIntoHadoopFsRelationCommand => NewerFiles.checkWrite(write)
      case LogicalRelation(files: HadoopFsRelation, _, _, _, _) => NewerFiles.checkOptions(files.options)
      case _ =>
    }
    plan.expressions.foreach(_.foreach(checkExpression(plan, _)))
    plan.children.foreach(check)
  }

  private def checkExpression(step: LogicalPlan, expression: Expression): Unit = expression match {
    case Dates.AlwaysNull(why) => Newer.once(why)
    case Dates.UnknownZone(_, zone) =>
      Newer.once(s"$zone is no time zone, so it counts as UTC. Write a name such as America/New_York.")
    case _: SubtractDates | _: SubtractTimestamps =>
      Newer.refused("one date minus another", "Use datediff, or subtract their unix_timestamp.")
    case _: DateAdd | _: DateSub if expression.containsTag(WrittenWithSign) =>
      Newer.refused("a date plus or minus a number", "Use date_add or date_sub.")
    case ParseToDate(cast: Cast, _, _, _) if cast.child.dataType.isInstanceOf[NumericType] && isImplicit(cast) =>
      Newer.refused("a number in to_date", "Cast it to string first.")
    case alias: Alias if alias.containsTag(Reused) && !step.inputSet.exists(_.name.equalsIgnoreCase(alias.name)) =>
      Newer.refused(s"the alias ${alias.name} in the select list that defines it", "Repeat it, or use a subquery.")
    case _ =>
  }

  private def isImplicit(cast: Cast): Boolean = !cast.containsTag(Cast.USER_SPECIFIED_CAST)

  /** Only the parser still sees the names. Whether one also is a column of the input is known later. */
  def markReusedAliases(plan: LogicalPlan): Unit = plan.foreachWithSubqueries { step =>
    val columns = Some(step).collect {
      case select: Project => select.projectList
      case select: Aggregate => select.aggregateExpressions
    }
    for (case (alias: Alias) +: later <- columns.iterator.flatMap(_.tails)) {
      val names = later.flatMap(_.collect { case UnresolvedAttribute(Seq(name)) => name })
      if (names.exists(_.equalsIgnoreCase(alias.name))) alias.setTagValue(Reused, ())
    }
    Some(step).collect { case query: UnresolvedWith => query.innerChildren.foreach(markReusedAliases) }
  }

  /** Once types are known, a date plus a number looks just like `date_add`. */
  object MarkSigns extends Rule[LogicalPlan] {
    def apply(plan: LogicalPlan): LogicalPlan = plan.resolveExpressions {
      case call if hasSign(call) =>
        call.setTagValue(WrittenWithSign, ())
        call
    }

    private def hasSign(expression: Expression): Boolean = expression match {
      case call: UnresolvedFunction => call.nameParts == Seq("+") || call.nameParts == Seq("-")
      case _: Add | _: Subtract => !expression.resolved
      case _ => false
    }
  }

  /** Runs after the optimiser has moved each WHERE into its join, as the check of 2.4 did. */
  object ImplicitCrossJoins extends Rule[LogicalPlan] {
    def apply(plan: LogicalPlan): LogicalPlan = {
      if (!conf.contains(SQLConf.CROSS_JOINS_ENABLED.key)) plan.foreach {
        case join @ Join(_, _, Inner | LeftOuter | RightOuter | FullOuter, _, _)
            if CheckCartesianProducts.isCartesianProduct(join) =>
          Newer.refused("a join with no condition between its sides", "If you mean it, write a cross join.")
        case _ =>
      }
      plan
    }
  }
}
