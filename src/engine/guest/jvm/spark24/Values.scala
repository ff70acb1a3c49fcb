package sparring.spark24

import org.apache.spark.sql.catalyst.expressions._
import org.apache.spark.sql.catalyst.expressions.objects.StaticInvoke
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import org.apache.spark.sql.catalyst.rules.Rule
import org.apache.spark.sql.types._
import org.apache.spark.unsafe.types.CalendarInterval

/** Replaces each expression whose value has changed since Spark 2.4. A cached plan comes through here twice. */
object Values extends Rule[LogicalPlan] {
  def apply(plan: LogicalPlan): LogicalPlan = plan.transformUpWithSubqueries {
    case step => step.transformExpressionsUp(asOn24)
  }

  private lazy val asOn24: PartialFunction[Expression, Expression] = {
    case call @ Dates.AlwaysNull(_) => Literal(null, call.dataType)
    case Dates.UnknownZone(time, _) => time

    case cast: Cast if cast.child.dataType == StringType && !cast.child.isInstanceOf[StaticInvoke] =>
      val filtered = Casts.filterFor(cast.dataType).map(call(Casts, _, StringType, cast.child))
      filtered.fold(cast)(text => cast.copy(child = text))
    case parse @ ParseToTimestamp(_, Some(_), TimestampType, zone, _) =>
      TruncTimestamp(Literal("second"), parse.replacement, zone)
    case parse @ (_: ParseToDate | _: ParseToTimestamp) =>
      parse.asInstanceOf[RuntimeReplaceable].replacement.transformUp(asOn24)

    case AddMonths(date, months) => call(Dates, "addMonths", DateType, date, months)
    case add @ DateAddInterval(date, WithMonths(months, rest), _, _) =>
      add.copy(start = call(Dates, "addMonths", DateType, date, months), interval = rest)
    case add @ TimestampAddInterval(time, WithMonths(months, rest), Some(zone)) if time.dataType == TimestampType =>
      add.copy(start = call(Dates, "addMonthsToTime", TimestampType, time, months, Literal(zone)), interval = rest)

    // Any pattern but the empty one still leaves an empty string at the end.
    case split @ StringSplit(_, Text(""), _) => split.copy(regex = Literal("(?:)"))
    case parse: JsonToStructs if !parse.options.keys.exists(_.equalsIgnoreCase("mode")) =>
      TryEval(parse.copy(options = parse.options + ("mode" -> "FAILFAST")))
    case ToPrettyString(shown, zone) if shown.dataType != BinaryType =>
      Coalesce(Seq(Cast(shown, StringType, zone), Literal("null")))
  }

  private def call(owner: AnyRef, method: String, result: DataType, arguments: Expression*): Expression =
    StaticInvoke(owner.getClass, result, method, arguments, arguments.map(_.dataType))

  /** A constant interval, as its months and the rest. */
  private object WithMonths {
    def unapply(interval: Expression): Option[(Literal, Literal)] =
      Option.when(interval.foldable)(interval.eval()).collect {
        case span: CalendarInterval if span.months != 0 =>
          Literal(span.months) -> Literal(new CalendarInterval(0, span.days, span.microseconds))
      }
  }
}
