package sparring

import java.nio.charset.StandardCharsets.UTF_8

import org.apache.commons.text.StringEscapeUtils.escapeHtml4
import org.apache.spark.sql.Dataset
import org.apache.spark.sql.hive.SparkInternals

/** Tables and charts. Each is a bundle, as in Jupyter: its renderings by media type, in JSON. */
object Displays {
  private val MaxRows = 50
  private val MaxWidth = 200

  /** For the report of the run. */
  def add(bundle: String): Unit = Wire.send(Map("type" -> "display"), bundle.getBytes(UTF_8))

  /** The first rows, read once for both renderings. */
  def table(frame: Dataset[_]): String = new String(Json.write(renderings(frame)), UTF_8)

  private def renderings(frame: Dataset[_]): Map[String, String] = {
    val read = SparkInternals.shownRows(frame, MaxRows, MaxWidth)
    val (names, rows) = (read.head, read.tail.take(MaxRows))
    val more = Option.when(read.tail.size > MaxRows)(s"only showing top $MaxRows rows")
    val types = frame.schema.map(_.dataType.simpleString)
    Map(
      "text/plain" -> (asText(names, rows) ++ more).mkString("\n"),
      "text/html" -> (asHtml(names, types, rows) + more.fold("")(note => s"<p>$note</p>"))
    )
  }

  /** As `show` draws it. */
  private def asText(names: Seq[String], rows: Seq[Seq[String]]): Seq[String] = {
    val widths = (names +: rows).transpose.map(_.map(_.length).max.max(3))
    val rule = widths.map("-" * _).mkString("+", "+", "+")
    def line(row: Seq[String]) =
      row.zip(widths).map { case (value, width) => " " * (width - value.length) + value }.mkString("|", "|", "|")
    Seq(rule, line(names), rule) ++ rows.map(line) :+ rule
  }

  private def asHtml(names: Seq[String], types: Seq[String], rows: Seq[Seq[String]]): String = {
    val head = names.zip(types).map { case (name, kind) =>
      s"<th>${escapeHtml4(name)} <small>${escapeHtml4(kind)}</small></th>"
    }
    val body = rows.map(_.map(value => s"<td>${escapeHtml4(value)}</td>").mkString("<tr>", "", "</tr>"))
    s"<table><thead><tr>${head.mkString}</tr></thead><tbody>${body.mkString}</tbody></table>"
  }
}
