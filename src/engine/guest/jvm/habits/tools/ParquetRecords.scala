package sparring.habits

import java.nio.charset.StandardCharsets.UTF_8
import java.util.Base64
import org.apache.parquet.example.data.Group
import org.apache.parquet.schema.LogicalTypeAnnotation.{DecimalLogicalTypeAnnotation, StringLogicalTypeAnnotation}
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName._
import org.apache.parquet.schema.Type.Repetition.REPEATED
import scala.jdk.CollectionConverters._

/** A record as `parquet-tools` prints it: nulls are left out, and bytes that are not text are in Base64. */
object ParquetRecords {
  private val mapper = new com.fasterxml.jackson.databind.ObjectMapper

  def text(record: Group): String = lines(record, "").map(_ + "\n").mkString

  def json(record: Group): String = mapper.writeValueAsString(tree(record))

  private def lines(record: Group, dots: String): Seq[String] =
    for {
      (name, _, values) <- fields(record)
      value <- values
      line <- value match {
        case inner: Group => s"$dots$name:" +: lines(inner, s".$dots")
        case plain => Seq(s"$dots$name = $plain")
      }
    } yield line

  private def tree(value: Any): Any = value match {
    case record: Group =>
      val members = new java.util.LinkedHashMap[String, Any]
      for ((name, repeated, values) <- fields(record) if values.nonEmpty) {
        members.put(name, if (repeated) values.map(tree).asJava else tree(values.head))
      }
      members
    case plain => plain
  }

  /** Each field's name, whether it repeats, and its values. */
  private def fields(record: Group): Seq[(String, Boolean, Seq[Any])] =
    record.getType.getFields.asScala.toSeq.zipWithIndex.map { case (field, at) =>
      (field.getName, field.isRepetition(REPEATED), Seq.tabulate(record.getFieldRepetitionCount(at))(value(record, at)))
    }

  private def value(record: Group, at: Int)(index: Int): Any = {
    val field = record.getType.getType(at)
    if (!field.isPrimitive) return record.getGroup(at, index)
    val stored: Any = field.asPrimitiveType.getPrimitiveTypeName match {
      case BOOLEAN => record.getBoolean(at, index)
      case INT32 => record.getInteger(at, index)
      case INT64 => record.getLong(at, index)
      case FLOAT => record.getFloat(at, index)
      case DOUBLE => record.getDouble(at, index)
      case INT96 => record.getInt96(at, index).getBytes
      case _ => record.getBinary(at, index).getBytes
    }
    (stored, field.getLogicalTypeAnnotation) match {
      case (bytes: Array[Byte], _: StringLogicalTypeAnnotation) => new String(bytes, UTF_8)
      case (bytes: Array[Byte], kind: DecimalLogicalTypeAnnotation) =>
        BigDecimal(BigInt(bytes), kind.getScale).bigDecimal
      case (whole: Number, kind: DecimalLogicalTypeAnnotation) => BigDecimal(whole.longValue, kind.getScale).bigDecimal
      case (bytes: Array[Byte], _) => Base64.getEncoder.encodeToString(bytes)
      case _ => stored
    }
  }
}
