package sparring.spark24

import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.util.LazyBadRecordCauseWrapper
import org.apache.spark.sql.types._

/** How Spark 2.4 read text. Its readers have no extension point, so `Patches` calls these. */
object Reading {
  private val Day = """\d{4}-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])"""
  private val Time = """\d\d?:\d\d?:\d\d?(\.\d{1,9})?"""
  private val Timestamp = s"$Day( $Time|T$Time(Z|[-+]\\d\\d:\\d\\d)?)?".r

  /** `inferSchema` took these for timestamps, whatever the `timestampFormat`. */
  def isTimestamp(field: String): Boolean = Timestamp.matches(field)

  /** One bad field made the whole row null. Only a CSV line with too few or too many fields kept those it had. */
  def salvaged(goodFields: () => Array[InternalRow], fault: Throwable): () => Array[InternalRow] =
    if (fault.isInstanceOf[LazyBadRecordCauseWrapper]) goodFields else () => Array.empty

  /** The old date parser reads the start of any timestamp, so a partition would lose its time of day. */
  def partitionType(value: String, inferred: DataType): DataType = inferred match {
    case DateType if value.contains(' ') => TimestampType
    case _: TimeType => StringType
    case other => other
  }
}
