package sparring.spark24

import java.text.SimpleDateFormat
import java.time.LocalDate

import org.apache.spark.sql.catalyst.expressions._
import org.apache.spark.sql.catalyst.util.DateTimeUtils
import org.apache.spark.unsafe.types.UTF8String

import scala.util.Try

/** Where Spark 2.4 reckoned with dates in another way. */
object Dates {

  /** From the last day of a month it went to the last day of the other month. */
  def addMonths(days: Int, months: Int): Int = {
    val start = LocalDate.ofEpochDay(days)
    val end = start.plusMonths(months)
    (if (start.getDayOfMonth == start.lengthOfMonth) end.withDayOfMonth(end.lengthOfMonth) else end).toEpochDay.toInt
  }

  def addMonthsToTime(micros: Long, months: Int, zone: UTF8String): Long = {
    val zoneId = DateTimeUtils.getZoneId(zone.toString)
    val time = DateTimeUtils.microsToInstant(micros).atZone(zoneId)
    val day = LocalDate.ofEpochDay(addMonths(time.toLocalDate.toEpochDay.toInt, months))
    DateTimeUtils.instantToMicros(time.`with`(day).toInstant)
  }

  /** A call for which 2.4 gave null on every row, with what to tell the learner. */
  object AlwaysNull {
    def unapply(call: Expression): Option[String] = Some(call).collect {
      case TruncDate(_, Text(unit)) if unit.matches("(?i)week|quarter") =>
        s"On Spark 2.4, and so here, trunc to '$unit' gives null. Write to_date(date_trunc('$unit', …))."
      case TruncTimestamp(Text(unit), _, _) if unit.matches("(?i)m(illi|icro)second") =>
        s"On Spark 2.4, and so here, date_trunc to '$unit' gives null."
      case Pattern(Text(pattern)) if Try(new SimpleDateFormat(pattern)).isFailure =>
        s"$pattern is no date pattern, so every result is null. The usual letters are yyyy-MM-dd HH:mm:ss, " +
          "and any other needs single quotes."
    }
  }

  /** A conversion with a time zone that Java does not know, which 2.4 took for UTC. */
  object UnknownZone {
    def unapply(call: Expression): Option[(Expression, String)] = Some(call).collect {
      case shift: UTCTimestamp => shift.children
    }.collect { case Seq(time, Text(zone)) if Try(DateTimeUtils.getZoneId(zone)).isFailure => time -> zone }
  }

  private object Pattern {
    def unapply(call: Expression): Option[Expression] = Some(call).collect {
      case parse: ToTimestamp => parse.right
      case format: FromUnixTime => format.format
      case ParseToDate(_, Some(format), _, _) => format
      case ParseToTimestamp(_, Some(format), _, _, _) => format
    }
  }
}

/** A string literal. */
object Text {
  def unapply(expression: Expression): Option[String] =
    Some(expression).collect { case Literal(text: UTF8String, _) => text.toString }
}
