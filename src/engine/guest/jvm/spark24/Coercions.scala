package sparring.spark24

import org.apache.spark.sql.catalyst.expressions._
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import org.apache.spark.sql.catalyst.rules.Rule
import org.apache.spark.sql.catalyst.util.DateTimeConstants.MICROS_PER_DAY
import org.apache.spark.sql.types._
import org.apache.spark.unsafe.types.CalendarInterval

/** Casts the arguments that Spark 2.4 cast, where today's refuses them. */
object Coercions extends Rule[LogicalPlan] {
  def apply(plan: LogicalPlan): LogicalPlan = plan.resolveExpressions {
    case waiting if !waiting.childrenResolved => waiting

    case add: DateAdd if isLoose(add.days) => add.copy(days = Cast(add.days, IntegerType))
    case subtract: DateSub if isLoose(subtract.days) => subtract.copy(days = Cast(subtract.days, IntegerType))
    case divide: IntegralDivide if divide.children.map(_.dataType).exists(Set(FloatType, DoubleType, StringType)) =>
      Cast(Divide(divide.left, divide.right), LongType)
    case Extract(Text(field), time, _) if field.equalsIgnoreCase("second") && time.dataType == TimestampType =>
      Second(time)

    // 2.4 had no difference of two dates, so these stay today's although the old intervals are switched on.
    case difference: SubtractDates if difference.legacyInterval => difference.copy(legacyInterval = false)
    case difference: SubtractTimestamps if difference.legacyInterval => difference.copy(legacyInterval = false)
    case mixed if !mixed.resolved && mixed.children.exists(_.dataType.isInstanceOf[DayTimeIntervalType]) =>
      mixed.mapChildren {
        case Literal(span: CalendarInterval, _) if span.months == 0 =>
          Literal(span.days * MICROS_PER_DAY + span.microseconds, DayTimeIntervalType())
        case other => other
      }
  }

  private def isLoose(days: Expression): Boolean = days.dataType match {
    case LongType | FloatType | DoubleType | StringType | _: DecimalType => true
    case _ => false
  }
}
