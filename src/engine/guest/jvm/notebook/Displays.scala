package sparring

import java.nio.charset.StandardCharsets.UTF_8

import org.apache.commons.text.StringEscapeUtils.escapeHtml4
import org.apache.spark.sql.Dataset
import org.apache.spark.sql.hive.SparkInternals

/** Tables and charts. Each is a bundle, as in Jupyter: its renderings by media type, in JSON. */
object Displays {
  type Bundle = Map[String, String]

  private val MaxRows = 50
  private val MaxWidth = 200

  private val ofCell = new ThreadLocal[Bundle => Unit]

  /** Scala's `display`. */
  def show(value: Any): Unit = value match {
    case frame: Dataset[_] => Option(ofCell.get).getOrElse(report _)(renderings(frame))
    case other => System.out.println(other)
  }

  /** The tables that `work` shows go to `keep`. */
  def into[T](keep: Bundle => Unit)(work: => T): T = {
    ofCell.set(keep)
    try work
    finally ofCell.remove()
  }

  /** For the report of the run. A terminal has none. */
  def add(bundle: String): Unit = if (!Application.isLive) Wire.send(Map("type" -> "display"), bundle.getBytes(UTF_8))

  /** The first rows, read once for both renderings. */
  def table(frame: Dataset[_]): String = new String(Json.write(renderings(frame)), UTF_8)

  private def report(table: Bundle): Unit = {
    System.out.println(table("text/plain"))
    add(new String(Json.write(table), UTF_8))
  }

  private def renderings(frame: Dataset[_]): Bundle = {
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
