package sparring.spark24

import org.apache.spark.sql.types._
import org.apache.spark.unsafe.types.UTF8String

/** Spark 2.4 cast less text than today's does. Each method passes on what it took, and gives null for the rest. */
object Casts {
  private val Date = """(?s)\d{4}([- T].*)?""".r
  private val Timestamp = """(\d{4}(?!\d)|T|\d{1,2}:)[-+:.\d TZ]*(?<! )""".r
  private val NewSpelling = """\s*[-+]?(?!NaN|Infinity)(?i:nan|inf|infinity)\s*""".r

  /** The name of the method for a cast to this type. */
  def filterFor(target: DataType): Option[String] = Some(target).collect {
    case ByteType | ShortType | IntegerType | LongType | _: DecimalType | BooleanType => "unpadded"
    case FloatType | DoubleType => "fraction"
    case DateType => "date"
    case TimestampType => "timestamp"
  }

  def unpadded(text: UTF8String): UTF8String = if (text.trimAll.numBytes == text.numBytes) text else null

  def fraction(text: UTF8String): UTF8String = {
    val endsInDigit = text.numBytes > 0 && Character.isDigit(text.getByte(text.numBytes - 1).toInt)
    if (endsInDigit || !NewSpelling.matches(text.toString)) text else null
  }

  def date(text: UTF8String): UTF8String = if (Date.matches(text.toString)) text else null

  def timestamp(text: UTF8String): UTF8String = if (Timestamp.matches(text.toString)) text else null
}
